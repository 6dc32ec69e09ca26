package lattice.regge;

import lattice.cosmology.Cell;
import lattice.internal.Require;
import lattice.tracing.Tracer;

/**
 * Traces rays as the paper does: the light, the boundary and the observer are all particles on a
 * Regge grid, which scales with each cell's R. It takes every curvature and unequal masses, but
 * neither Λ nor distances.
 */
public final class ReggeTracer implements Tracer {
  private final ReggeGrid grid;

  /** The tracer for this grid. */
  public ReggeTracer(ReggeGrid grid) {
    this.grid = Require.given("grid", grid);
  }

  @Override
  public Flight newFlight(Cell launchCell, boolean beam) {
    double lambda = launchCell.geometry().lambda();
    if (lambda != 0) {
      throw Require.refusal("lambda", lambda, "0 with the Regge tracer; the exact tracer takes it");
    }
    if (beam) {
      throw Require.refusal(
          "distances", true, "off with the Regge tracer; the exact tracer has them");
    }
    double unit = launchCell.geometry().schwarzschildRadius();
    double altitude = launchCell.observer().startRadius() / unit - 1;
    // The slack admits a source on the innermost face, however its radius was rounded.
    if (grid.dr() > altitude + 1e-15 * (1 + altitude)) {
      throw Require.refusal(
          "dr", grid.dr(), "at most " + Require.brief(altitude) + ", the source radius less R");
    }
    double size = grid.covered("cell radius", launchCell.boundary().startRadius() / unit);
    if (grid.dt > size) {
      throw Require.refusal(
          "dt", grid.dt, "at most " + Require.brief(size) + ", the cell's radius");
    }
    return new ReggeFlight(grid);
  }

  @Override
  public String toString() {
    return "Regge tracer. " + grid;
  }
}
