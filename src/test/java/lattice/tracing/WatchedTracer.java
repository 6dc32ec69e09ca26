package lattice.tracing;

import static lattice.exact.Rays.EXACT;

import java.util.function.Consumer;
import lattice.cosmology.Cell;
import lattice.spacetime.Photon;

/** The exact tracer, showing {@code watcher} the photon with which each cell is entered. */
record WatchedTracer(Consumer<Photon> watcher) implements Tracer {
  @Override
  public Flight newFlight(Cell launchCell, boolean beam) {
    Flight exact = EXACT.newFlight(launchCell, beam);
    return new Flight() {
      @Override
      public void enter(Cell cell, Photon photon, boolean launch) {
        watcher.accept(photon);
        exact.enter(cell, photon, launch);
      }

      @Override
      public Event next() {
        return exact.next();
      }
    };
  }
}
