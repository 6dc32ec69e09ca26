package lattice.regge;

import org.apache.commons.math3.util.FastMath;

/**
 * Rough counts of a ray's steps, for estimates of time. In the present cell the ray goes between
 * two radii (in R), and the boundary has E − 1 = {@code excess}.
 */
record WorkForecast(ReggeGrid grid, double nearest, double farthest, double excess) {
  /** A swept shell costs about an eighth of a jump. */
  static final int SHELLS_PER_STEP = 8;

  /** Strides bound the jumps in a cell, however fine Δt and Δφ are. */
  private static final double MOST_JUMPS = 3e7;

  /** Cells whose ln r differ by less than this count as equal. */
  private static final double SAME_SIZE = 0.1;

  /** The steps in and out of the present cell. */
  double stepsAcross() {
    return steps(nearest, farthest);
  }

  /** The steps in the cells that follow. Those of a closed universe are taken to be equal. */
  double stepsBeyond(long cells) {
    if (excess < 0) {
      return cells * stepsAcross();
    }
    double total = 0;
    double left = (double) cells;
    double r = farthest * Math.exp(logGrowth(farthest));
    while (left > 0 && r < grid.outermostRadius()) {
      double growth = logGrowth(r);
      double alike = Math.min(left, Math.ceil(SAME_SIZE / growth));
      // The impact parameter grows with the cells.
      total += alike * steps(nearest * r / farthest, r);
      left -= alike;
      r *= Math.exp(alike * growth);
    }
    return total;
  }

  /** The gain in ln r while light crosses a diameter: twice the boundary's rapidity. */
  private double logGrowth(double r) {
    return 2 * FastMath.asinh(Math.sqrt(excess + 1 / r));
  }

  private double steps(double inner, double outer) {
    double shells = Math.abs(grid.faces.shellAt(outer - 1) - grid.faces.shellAt(inner - 1)) + 1.0;
    double slabs = outer / grid.dt;
    double sectors = grid.angularBlocks() / 4;
    if (!grid.jumps) {
      return 2 * (shells + slabs + sectors);
    }
    // A run ends at each face of the rarer kind, out to the radius where strides begin.
    double runs = 2 * Math.sqrt(inner / (grid.dt * grid.dphi));
    double strideRadius = Math.sqrt(grid.dt * Math.sqrt(inner / RunJumper.STRIDE_DEFICIT));
    double jumps = Math.min(Math.min(slabs, sectors), Math.min(runs, 2 * strideRadius / grid.dt));
    double radial = grid.faces.grow ? shells : shells / SHELLS_PER_STEP;
    return 2 * (radial + Math.min(jumps, MOST_JUMPS));
  }
}
