package lattice.tracing;

import lattice.cosmology.Cell;
import lattice.spacetime.Photon;

/** A way to carry a ray through a cell to its next event. Tracers are immutable and thread-safe. */
public interface Tracer {
  /**
   * Prepares to trace one ray.
   *
   * @param beam whether events must carry a {@link BeamMap}
   * @throws IllegalArgumentException if this tracer cannot do that, or cannot work in this cell
   */
  Flight newFlight(Cell launchCell, boolean beam);

  /** One ray's state inside a tracer. Only one thread drives it. */
  interface Flight {
    /** Puts the ray in a cell: at the source if {@code launch}, otherwise on the boundary. */
    void enter(Cell cell, Photon photon, boolean launch);

    /**
     * Carries the ray on. A cell gives at most one sighting, the launch cell none, and then either
     * an exit or an end.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
     */
    Event next();

    /**
     * A rough share of the ray's work that is done, when it has {@code crossed} boundaries and has
     * {@code left} to go. Any thread may ask.
     */
    default double progress(long crossed, long left) {
      return crossed / (crossed + left + 1.0);
    }
  }
}
