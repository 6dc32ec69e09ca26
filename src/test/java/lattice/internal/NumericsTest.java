package lattice.internal;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class NumericsTest {
  private static double root(
      DoubleUnaryOperator f, DoubleUnaryOperator derivative, double high, double guess) {
    return new RisingRoot() {
      @Override
      protected double value(double x) {
        slope = derivative.applyAsDouble(x);
        return f.applyAsDouble(x);
      }
    }.solve(0, high, guess, 1);
  }

  @Test
  void quadratureResolvesANarrowPeak() {
    close(Math.atan(1e8), Quadrature.integrate(x -> 1e-8 / (x * x + 1e-16), 0, 1), 1e-13);
    close(-2, Quadrature.integrate(Math::sin, Math.PI, 0), 1e-15);
  }

  @Test
  void quadratureGivesUpOnNoise() {
    assertThrows(
        ArithmeticException.class, () -> Quadrature.integrate(x -> 2 + Math.sin(1e12 * x), 0, 1));
  }

  @Test
  void rootsAreFoundWhereNewtonAloneFails() {
    close(
        50,
        root(
            x -> Math.atan(x - 50),
            x -> 1 / (1 + (x - 50) * (x - 50)),
            Double.POSITIVE_INFINITY,
            1),
        1e-14);
    close(2, root(x -> x * (x - 2), x -> 2 * x - 2, 10, 0.1), 1e-14);
    close(3, root(x -> Math.pow(x - 3, 3), x -> 3 * Math.pow(x - 3, 2), 10, 9), 1e-11);
    close(10, root(x -> x - 20, x -> 1, 10, 5), 1e-14);
  }

  @Test
  void checksNeverPassNaN() {
    refused("x = NaN", "a finite number", () -> Require.finite("x", Double.NaN));
    refused("x = NaN", "above 1", () -> Require.above("x", Double.NaN, 1));
    refused("x = Infinity", "finite", () -> Require.above("x", Double.POSITIVE_INFINITY, 1));
    refused("x = NaN", "from 1e-9 to 2", () -> Require.within("x", Double.NaN, 1e-9, 2));
    refused("x = null", "given", () -> Require.given("x", null));
  }

  @Test
  void numbersPrintPlainly() {
    assertEquals("1.05", Require.show(1.05));
    assertEquals("3e10", Require.show(3e10));
    assertEquals("0.333333", Require.brief(1.0 / 3));
    assertEquals("1e23", Require.brief(1e23));
    assertEquals("2e-4", Require.brief(2e-4));
  }
}
