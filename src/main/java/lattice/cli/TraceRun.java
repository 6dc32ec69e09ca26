package lattice.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import lattice.tracing.Outcome;
import lattice.tracing.Progress;
import lattice.tracing.RayEnd;
import lattice.tracing.Survey;
import lattice.tracing.Tracer;

/** Streams a survey: rows to one stream, and early ends and time estimates to the other. */
final class TraceRun {
  private static final Duration WORTH_AN_ESTIMATE = Duration.ofMinutes(2);

  private final SightingWriter rows;
  private final PrintStream err;
  private Duration nextEstimate = Duration.ofSeconds(3);

  TraceRun(OutputStream out, PrintStream err, boolean distances) {
    rows = new SightingWriter(out, distances);
    this.err = err;
  }

  void run(Survey survey, Tracer tracer) {
    Progress.reportTo(() -> this::report);
    try {
      survey.stream(tracer, rows::write, this::end);
    } finally {
      Progress.reportTo(() -> progress -> {});
    }
    rows.flush();
  }

  private void end(RayEnd end) {
    if (end.outcome() != Outcome.COMPLETED) {
      err.println("trace: " + end);
    }
  }

  /** Called a few times a second. Flushing here means that a killed job loses next to nothing. */
  private void report(Progress progress) {
    if (progress.finished()) {
      return;
    }
    rows.flush();
    if (progress.elapsed().compareTo(nextEstimate) >= 0) {
      nextEstimate = progress.elapsed().multipliedBy(4);
      if (progress.remaining().filter(left -> left.compareTo(WORTH_AN_ESTIMATE) > 0).isPresent()) {
        err.println("trace: " + progress);
      }
    }
  }
}
