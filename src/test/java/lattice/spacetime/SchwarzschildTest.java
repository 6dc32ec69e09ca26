package lattice.spacetime;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lattice.internal.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchwarzschildTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e-8, 0.01, 0.11})
  void horizonsAreTheZerosOfF(double lambda) {
    Schwarzschild geometry = Schwarzschild.of(2, lambda);
    assertEquals(0, geometry.f(geometry.horizon()), 1e-14);
    assertEquals(0, geometry.f(geometry.cosmologicalHorizon()), 1e-14);
    assertTrue(geometry.horizon() < 3 && geometry.cosmologicalHorizon() > 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-30, 1e-12, 1e-4})
  void tortoiseDistanceIntegratesOneOverF(double lambda) {
    Schwarzschild geometry = Schwarzschild.of(2, lambda);
    close(
        Quadrature.integrate(r -> 1 / geometry.f(r), 2.1, 150),
        geometry.tortoiseDistance(2.1, 150),
        1e-13);
  }

  @Test
  void refusesGeometriesWithNoStaticRegion() {
    refused("Schwarzschild radius = 0", "above 0", () -> Schwarzschild.of(0, 0));
    refused("lambda = 0.5", "below 0.444", () -> Schwarzschild.of(1, 0.5));
    refused("lambda = -1", "at least 0", () -> Schwarzschild.of(1, -1));
    assertEquals("Schwarzschild geometry: R = 1, Lambda = 0", Schwarzschild.UNIT.toString());
  }
}
