package lattice.tracing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import lattice.cosmology.Cell;
import lattice.cosmology.LatticeUniverse;
import lattice.regge.ReggeGrid;
import lattice.regge.ReggeTracer;
import lattice.spacetime.Photon;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A survey fixes R and k at 1, so this drives a flight by hand. */
class ReggeScaleTest {
  private static final ReggeTracer TRACER = new ReggeTracer(ReggeGrid.fixed(0.05, 0.5, 1e5));

  /**
   * 1 + z and r_obs/R at the first sighting, with Schwarzschild radius R and launch frequency k.
   */
  private static double[] firstSighting(double size, double k) {
    // Cell.scaled multiplies radii by the cube root of the mass; the rest is put in first.
    double stretch = Math.cbrt(size * size);
    Cell cell =
        Survey.of(LatticeUniverse.flat(5000 * stretch))
            .fromRadius(100.01 * stretch)
            .launchCell()
            .scaled(size);
    double r = cell.observer().startRadius();
    Photon launched = Photon.inFrame(cell.geometry(), 0, r, 0, k * Math.cos(1), k * Math.sin(1));
    Tracer.Flight flight = TRACER.newFlight(cell, false);
    flight.enter(cell, launched, true);
    Event exit = flight.next();
    Photon out = exit.photon;
    flight.enter(
        cell,
        Photon.inFrame(
            cell.geometry(),
            out.retardedTime(),
            out.radius(),
            exit.velocity,
            -out.outwardWaveNumber(exit.velocity),
            out.angularMomentum() / out.radius()),
        false);
    Event seen = flight.next();
    assertEquals(Event.Kind.SIGHTING, seen.kind);
    double emitted = launched.frequency(cell.observer().follow().velocity());
    return new double[] {
      emitted / seen.photon.frequency(seen.velocity), seen.photon.radius() / size
    };
  }

  @ParameterizedTest
  @CsvSource({"31, 1", "1, 1000", "0.03, 1e-6"})
  void redshiftsDoNotDependOnTheScaleOfROrK(double size, double k) {
    double[] unit = firstSighting(1, 1);
    double[] scaled = firstSighting(size, k);
    assertEquals(1, scaled[0] / unit[0], 1e-11);
    assertEquals(1, scaled[1] / unit[1], 1e-11);
  }
}
