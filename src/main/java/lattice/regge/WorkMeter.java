package lattice.regge;

import java.util.concurrent.CancellationException;

/** Counts the steps of a trace, to report its progress and to notice an interrupt in good time. */
final class WorkMeter {
  private static final int STEPS_PER_LOOK = 4096;

  /** A swept shell costs about an eighth of a jump. */
  private static final int SHELLS_PER_STEP = 8;

  /** Strides bound the jumps in a cell, however fine Δt and Δφ are. */
  private static final double MOST_JUMPS = 3e7;

  private int unreported;
  private double done;
  private double expected = 1;
  private volatile double share;

  /** Starts counting for a ray that goes {@code legs} times between two radii. */
  void expect(ReggeGrid grid, double nearest, double farthest, int legs) {
    double shells = grid.faces.shellAt(farthest - 1) - grid.faces.shellAt(nearest - 1) + 1.0;
    double slabs = farthest / grid.dt;
    double sectors = grid.angularBlocks() / 4;
    double steps = shells + slabs + sectors;
    if (grid.jumps) {
      // A run ends at each face of the rarer kind, out to the radius where strides begin.
      double runs = 2 * Math.sqrt(nearest / (grid.dt * grid.dphi));
      double strideRadius = Math.sqrt(grid.dt * Math.sqrt(nearest / RunJumper.STRIDE_DEFICIT));
      double jumps = Math.min(Math.min(slabs, sectors), Math.min(runs, 2 * strideRadius / grid.dt));
      steps = (grid.faces.grow ? shells : shells / SHELLS_PER_STEP) + Math.min(jumps, MOST_JUMPS);
    }
    expected = legs * steps;
    done = 0;
    share = 0;
  }

  void tick() {
    if (++unreported >= STEPS_PER_LOOK) {
      report();
    }
  }

  void addShells(int shells) {
    unreported += shells / SHELLS_PER_STEP;
  }

  /** A rough share of the expected work that is done. Any thread may ask. */
  double share() {
    return share;
  }

  private void report() {
    done += unreported;
    unreported = 0;
    // Tends to 1 without reaching it, in case too little was expected.
    share = Math.tanh(done / expected);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The Regge trace was interrupted");
    }
  }
}
