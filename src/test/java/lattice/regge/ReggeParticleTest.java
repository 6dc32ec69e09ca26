package lattice.regge;

import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import lattice.spacetime.RadialFall;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class ReggeParticleTest {
  private static ReggeGrid grid(ReggeGrid grid, boolean corrected) {
    return corrected ? grid : grid.uncorrected();
  }

  private static double norm(double[] k) {
    return -k[0] * k[0] + k[1] * k[1] + k[2] * k[2];
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lightBendsAsInSchwarzschild(boolean corrected) {
    double closest = 100;
    double b = closest / Math.sqrt(1 - 1 / closest);
    ReggeGrid grid = grid(ReggeGrid.growing(1e-7, 1e-3, 3e7), corrected);
    ReggeParticle ray = ReggeParticle.light(grid, closest, Math.PI / 2).advanceTo(1e6);
    double bending = 2 * (ray.angle() + Math.asin(b / ray.radius())) - Math.PI;
    // The series in R/b; the next term is 4e-7.
    double expected = 2 / b + 15 * Math.PI / 16 / (b * b) + 16.0 / 3 / (b * b * b);
    assertEquals(expected, bending, 2e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void thePerihelionAdvancesAsInSchwarzschild(boolean corrected) {
    double latus = 50;
    double eccentricity = 0.5;
    double nearest = latus / (1 + eccentricity);
    double j = latus / Math.sqrt(2 * latus - 3 - eccentricity * eccentricity);
    double expected =
        new IterativeLegendreGaussIntegrator(16, 1e-12, 0)
                .integrate(
                    10_000,
                    chi -> 1 / Math.sqrt(1 - (3 + eccentricity * Math.cos(chi)) / latus),
                    0,
                    2 * Math.PI)
            - 2 * Math.PI;

    ReggeGrid grid = grid(ReggeGrid.fixed(1e-3, 1e-2, 3e6), corrected);
    ReggeParticle planet = ReggeParticle.massive(grid, nearest, 0, j / nearest);
    assertTrue(planet.advanceToRadius(latus));
    double first = planet.angle();
    assertFalse(planet.advanceToRadius(1e3));
    assertEquals(latus / (1 - eccentricity), planet.radius(), 0.02);
    assertFalse(planet.advanceToRadius(2));
    assertTrue(planet.advanceToRadius(latus));
    assertEquals(expected, planet.angle() - first - 2 * Math.PI, 1e-3 * expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRadialParticleTurnsWhereAndWhenItShould(boolean corrected) {
    RadialFall fall = RadialFall.of(0.95);
    double rhoDot = Math.sqrt(0.95 / (1 - 1 / 4.0) - 1);
    ReggeGrid grid = grid(ReggeGrid.fixed(1e-4, 1e-4, 1e6), corrected);
    double half = fall.schwarzschildTime(4, fall.maximumRadius());
    ReggeParticle particle = ReggeParticle.massive(grid, 4, rhoDot, 0);
    assertEquals(20, particle.advanceTo(half).radius(), 1e-4);
    assertEquals(4, particle.advanceTo(2 * half).radius(), 1e-3);
    assertEquals(-rhoDot, particle.velocity()[1], 1e-4);
    assertEquals(0, particle.angle());
  }

  @Test
  void everyFaceRuleKeepsTheNormAndThePlace() {
    Set<Face> seen = EnumSet.noneOf(Face.class);
    for (double angle : new double[] {2.5, -2.5}) {
      ReggeParticle ray =
          ReggeParticle.light(ReggeGrid.fixed(0.5, 1, 40).uncorrected(), 20.2, angle);
      for (int i = 0; i < 200; i++) {
        double before = ray.time();
        seen.add(ray.step());
        double[] x = ray.position();
        assertEquals(0, norm(ray.velocity()), 1e-13);
        assertTrue(ray.time() >= before - 1e-12);
        assertTrue(Math.abs(x[0]) <= ray.block().halfHeight(x[1]) + 1e-12);
        assertTrue(Math.abs(x[1]) <= ray.block().halfLength() + 1e-12);
        assertTrue(Math.abs(x[2]) <= ray.block().halfWidth(x[1]) + 1e-12);
      }
    }
    assertEquals(EnumSet.allOf(Face.class), seen);
  }

  @Test
  void theCorrectionResetsTheVelocityAtRadialFacesOnly() {
    ReggeGrid grid = ReggeGrid.fixed(0.5, 100, 100);
    ReggeParticle corrected = ReggeParticle.massive(grid, 2, 1, 0);
    ReggeParticle plain = ReggeParticle.massive(grid.uncorrected(), 2, 1, 0);
    assertEquals(Face.OUTER, corrected.step());
    assertEquals(Face.OUTER, plain.step());
    assertEquals(Math.sqrt(1 / (2.5 - 1)), corrected.velocity()[1], 1e-15);
    assertEquals(1, plain.velocity()[1]);
  }

  @Test
  void theDriftDependsOnTheHeightOfTheStart() {
    double energy = 1 + 1 / 91.0;
    ReggeGrid grid = ReggeGrid.fixed(1e-3, 1e-3, 3e7).uncorrected();
    double[] drift = new double[2];
    for (int i = 0; i < 2; i++) {
      ReggeParticle particle =
          ReggeParticle.massive(grid, 2, Math.sqrt(2 * energy - 1), 0).atHeight(i - 1);
      assertTrue(particle.advanceToRadius(102));
      drift[i] = Math.pow(particle.velocity()[1], 2) - (energy / (1 - 1 / 102.0) - 1);
    }
    // On the bottom face, the block's frame is boosted by β = Δt/16 from the static one.
    assertEquals(2 * energy * Math.sqrt(1 - 0.5 / energy) * 1e-3 / 16, drift[0], 2e-6);
    // Half-way up, what is left is of second order in the block's sides.
    assertEquals(0, drift[1], 1e-3 * 1e-3);
  }

  @Test
  void aPathIsEvenInTimeAndStopsAtCapture() {
    ReggeGrid grid = ReggeGrid.fixed(1e-3, 1e-2, 1e5);
    Table path = ReggeParticle.light(grid, 10, 1).path(50, 11);
    assertEquals(11, path.rowCount());
    assertEquals(25, path.doubleColumn("t").getDouble(5), 1e-12);
    assertEquals(10, path.doubleColumn("x").getDouble(0), 1e-12);

    ReggeParticle falling = ReggeParticle.light(grid, 10, Math.PI);
    Table fall = falling.path(100, 101);
    assertTrue(falling.captured());
    assertEquals(1.001, fall.doubleColumn("r").getDouble(fall.rowCount() - 1), 1e-12);
    assertEquals(Math.ceil(9 + Math.log(9 / 1e-3)) + 1, fall.rowCount());
    assertThrows(IllegalStateException.class, falling::step);
  }

  @Test
  void anOrbitThatStaysInItsShellIsGivenUp() {
    double r = 10.5;
    ReggeParticle planet =
        ReggeParticle.massive(ReggeGrid.fixed(1, 0.1, 1000), r, 0, 1 / Math.sqrt(2 * r - 3));
    assertFalse(planet.advanceToRadius(20));
    assertTrue(planet.angle() > 200 * Math.PI);
  }

  @Test
  void countsBlocksBeyondTheRangeOfAnInt() {
    ReggeParticle ray = ReggeParticle.light(ReggeGrid.fixed(1e-7, 1e-6, 3e10), 3e4, 0);
    ray.advanceTo(0.01);
    assertEquals(0.01 * (1 - 1 / 3e4), ray.radius() - 3e4, 1e-10);
  }

  @Test
  void movingAllocatesNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    ReggeGrid fixed = ReggeGrid.fixed(1e-3, 1e-2, 1e6);
    ReggeGrid growing = ReggeGrid.growing(1e-5, 1e-3, 1e8);
    growing.block(1e4);
    for (ReggeGrid grid : List.of(fixed, fixed.uncorrected(), fixed.blockByBlock(), growing)) {
      ReggeParticle ray = ReggeParticle.light(grid, 10, 2).advanceTo(100);
      long before = threads.getCurrentThreadAllocatedBytes();
      ray.advanceTo(2000);
      // A million blocks or more; the slack is for classes that load on the way.
      assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 20_000, grid.toString());
    }
  }

  @Test
  void anInterruptStopsAMove() {
    ReggeParticle ray = ReggeParticle.light(ReggeGrid.fixed(1e-10, 1e-3, 1e6), 10, 1);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> ray.advanceTo(1e4));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void badInputIsRefusedByName() {
    ReggeGrid grid = ReggeGrid.fixed(0.1, 1, 100);
    refused("radius = 1.05", "", () -> ReggeParticle.light(grid, 1.05, 1));
    refused("angle = NaN", "", () -> ReggeParticle.light(grid, 5, Double.NaN));
    refused("rho dot = NaN", "", () -> ReggeParticle.massive(grid, 5, Double.NaN, 0));
    refused("height = 2", "", () -> ReggeParticle.light(grid, 5, 1).atHeight(2));
    refused("time = 1", "", () -> ReggeParticle.light(grid, 5, 1).advanceTo(2).advanceTo(1));
    refused("time = NaN", "", () -> ReggeParticle.light(grid, 5, 1).advanceTo(Double.NaN));
    refused("points = 1", "", () -> ReggeParticle.light(grid, 5, 1).path(1, 1));
  }
}
