package lattice.regge;

import java.util.concurrent.CancellationException;

/** Counts the steps of a trace, to report its progress and to notice an interrupt in good time. */
final class WorkMeter {
  private static final int STEPS_PER_LOOK = 4096;

  private int unreported;
  private double done;
  private double expected;

  /** The steps that the earlier cells were expected to take. */
  private double earlier;

  private volatile WorkForecast forecast;
  private volatile double behind;
  private volatile double throughThisCell;

  /** Starts counting for a new cell. In the launch cell the ray only goes out. */
  void expect(WorkForecast cell, boolean launch) {
    earlier += expected;
    expected = cell.stepsAcross() / (launch ? 2 : 1);
    done = 0;
    throughThisCell = earlier + expected;
    behind = earlier;
    forecast = cell;
  }

  void tick() {
    if (++unreported >= STEPS_PER_LOOK) {
      report();
    }
  }

  void addShells(int shells) {
    unreported += shells / WorkForecast.SHELLS_PER_STEP;
  }

  /** A rough share of the ray's work that is done. Any thread may ask. */
  double share(long cellsLeft) {
    WorkForecast cell = forecast;
    return cell == null ? 0 : behind / (throughThisCell + cell.stepsBeyond(cellsLeft));
  }

  private void report() {
    done += unreported;
    unreported = 0;
    // Tends to the end of the cell without reaching it, in case too little was expected.
    behind = earlier + expected * Math.tanh(done / expected);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The Regge trace was interrupted");
    }
  }
}
