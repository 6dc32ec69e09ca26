package lattice.tracing;

import java.util.concurrent.CancellationException;

/** A survey was interrupted. All its threads have stopped, and its rows so far were delivered. */
public final class SurveyInterruptedException extends CancellationException {
  private static final long serialVersionUID = 1;

  SurveyInterruptedException(String message) {
    super(message);
  }
}
