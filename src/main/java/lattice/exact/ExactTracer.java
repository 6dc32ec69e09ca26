package lattice.exact;

import lattice.cosmology.Cell;
import lattice.internal.Require;
import lattice.tracing.Survey;
import lattice.tracing.Tracer;
import tech.tablesaw.api.Table;

/** Traces the continuum geodesics, to about 10⁻¹¹. It supports every universe and survey. */
public final class ExactTracer implements Tracer {
  /** The tracer. It has no settings. */
  public ExactTracer() {}

  @Override
  public Flight newFlight(Cell launchCell, boolean beam) {
    return new ExactFlight(beam);
  }

  /**
   * The path of the survey's ray at one launch angle (rad), for up to 10⁴ cells, with 101 points in
   * each. Columns: {@code cell}; {@code t}, {@code r} and {@code phi} (the angle swept since entry)
   * in that cell's Schwarzschild coordinates; the boundary's radius {@code r_b} at that t; and a
   * map, in radii of the launch cell, with the ray at {@code x}, {@code y} and the cell's mass at
   * {@code mass_x}, {@code mass_y}. The map is comoving, with cells that touch where the ray
   * crosses, and shows every orbit in one plane.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public Table path(Survey survey, double angle) {
    RayPath path = new RayPath(Math.sin(angle) < 0 ? -1 : 1);
    Require.given("survey", survey).atAngles(angle).stream(path, sighting -> {}, end -> {});
    return path.table();
  }

  @Override
  public String toString() {
    return "Exact tracer";
  }
}
