package lattice.cosmology;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static lattice.spacetime.Checks.slope;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DustUniverseTest {
  @Property(tries = 200, seed = "6")
  void hasThePapersParametricForms(@ForAll @DoubleRange(min = 0.1, max = 6.2) double eta) {
    close(1 - Math.cos(eta), DustUniverse.of(1, 2).scaleFactor(eta - Math.sin(eta)), 1e-11);
    close(Math.cosh(eta) - 1, DustUniverse.of(-1, 2).scaleFactor(Math.sinh(eta) - eta), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void solvesFriedmannsEquation(int k) {
    DustUniverse dust = DustUniverse.of(k, 3);
    for (double t = 0.5; t < 9; t++) {
      double a = dust.scaleFactor(t);
      double rate = slope(dust::scaleFactor, t, 1e-3) / a;
      assertEquals(8 * Math.PI * dust.density(a) / 3 - k / (a * a), rate * rate, 1e-9);
    }
  }

  @Property(tries = 200, seed = "7")
  void timeInvertsTheScaleFactor(@ForAll @DoubleRange(min = -40, max = 60) double logSize) {
    for (int k = -1; k <= 1; k++) {
      DustUniverse dust = DustUniverse.of(k, 3);
      double a = Math.min(Math.pow(10, logSize), k > 0 ? 3 : 1e100);
      close(a, dust.scaleFactor(dust.time(a)), 1e-12);
    }
  }

  @Test
  void beginsAndEndsAtZero() {
    assertEquals(0, DustUniverse.of(-1, 1).scaleFactor(0));
    assertEquals(0, DustUniverse.of(1, 1).scaleFactor(Math.PI), 1e-9);
  }

  @Test
  void refusesAndPrints() {
    refused("curvature = 2", "from -1 to 1", () -> DustUniverse.of(2, 1));
    refused("a0 = 0", "from 1e-50", () -> DustUniverse.of(0, 0));
    refused("time = 4", "to 3.14", () -> DustUniverse.of(1, 1).scaleFactor(4));
    refused("scale factor = 2", "to 1", () -> DustUniverse.of(1, 1).time(2));
    assertEquals("FLRW dust: k = -1, a0 = 2.5", DustUniverse.of(-1, 2.5).toString());
  }
}
