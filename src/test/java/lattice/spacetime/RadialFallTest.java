package lattice.spacetime;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadialFallTest {
  /** The geodesic equations for (r, dr/dτ, t), which need no root at a turning point. */
  private record Geodesic(Schwarzschild geometry, double energy)
      implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 3;
    }

    @Override
    public void computeDerivatives(double tau, double[] y, double[] rate) {
      double r = y[0];
      rate[0] = y[1];
      rate[1] = -geometry.schwarzschildRadius() / (2 * r * r) + geometry.lambda() * r / 3;
      rate[2] = Math.sqrt(energy) / geometry.f(r);
    }
  }

  private static double[] integrated(RadialFall fall, double from, double duration) {
    double[] y = {from, fall.speed(from), 0};
    new DormandPrince853Integrator(1e-9, 10, 1e-14, 1e-14)
        .integrate(new Geodesic(fall.geometry(), fall.energy()), 0, y, duration, y);
    return y;
  }

  @ParameterizedTest
  @CsvSource({"1,0,0.96", "1,0,1", "1,0,1.1", "1,0,3.5", "2.5,0,0.97", "1,1e-5,1", "3,1e-6,1.2"})
  void followsTheGeodesicEquation(double radius, double lambda, double energy) {
    RadialFall fall = RadialFall.ofBinding(Schwarzschild.of(radius, lambda), 1 - energy);
    double start = 2 * radius;
    double[] end = integrated(fall, start, 150);
    double tau = fall.properTime(start) + 150;
    close(end[0], fall.radius(tau), 1e-11);
    close(end[1], fall.velocity(tau), 1e-11);
    close(end[2], fall.schwarzschildTime(start, end[0]), 1e-11);
  }

  @Test
  void passesThroughMaximumExpansion() {
    RadialFall fall = RadialFall.of(0.9);
    double[] end = integrated(fall, 2, 90);
    assertTrue(end[1] < 0);
    close(end[0], fall.radius(fall.properTime(2) + 90), 1e-11);
    close(end[1], fall.velocity(fall.properTime(2) + 90), 1e-11);
    close(10, fall.radius(fall.timeOfMaximum()), 1e-15);
    close(fall.timeOfMaximum(), fall.properTime(10), 1e-15);
    assertEquals(0, fall.speed(10), 1e-8);
    assertEquals(0, fall.radius(2 * fall.timeOfMaximum()), 1e-8);
  }

  @Property(tries = 200, seed = "1")
  void hasThePapersParametricForms(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double gap,
      @ForAll @DoubleRange(min = 0.1, max = 6) double eta) {
    double unit = Math.pow(gap, -1.5) / 2;
    close(
        (1 - Math.cos(eta)) / (2 * gap),
        RadialFall.of(1 - gap).radius(unit * (eta - Math.sin(eta))),
        1e-11);
    close(
        (Math.cosh(eta) - 1) / (2 * gap),
        RadialFall.of(1 + gap).radius(unit * (Math.sinh(eta) - eta)),
        1e-11);
    close(Math.cbrt(2.25e-200), RadialFall.of(1 - gap).radius(1e-100), 1e-14);
    close(Math.cbrt(9 * eta * eta / 4), RadialFall.of(1).radius(eta), 1e-14);
  }

  @Property(tries = 300, seed = "2")
  void radiusInvertsProperTime(
      @ForAll @DoubleRange(min = -15, max = 5) double logExcess,
      @ForAll @DoubleRange(min = -20, max = 90) double logRadius) {
    double r = Math.pow(10, logRadius);
    RadialFall open = RadialFall.of(1 + Math.pow(10, logExcess));
    close(r, open.radius(open.properTime(r)), 1e-12);
    RadialFall closed = RadialFall.of(1 / open.energy());
    double reached = Math.min(r, closed.maximumRadius());
    close(reached, closed.radius(closed.properTime(reached)), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-9, -1e-12, 1e-12, 1e-9})
  void leavesTheFlatCaseAtFirstOrder(double binding) {
    RadialFall fall = RadialFall.ofBinding(Schwarzschild.UNIT, binding);
    close(2000.0 / 3 * (1 + 30 * binding), fall.properTime(100), 1e-14);
  }

  @Test
  void thePrintedClosedTimeCountsDownToMaximumExpansion() {
    RadialFall fall = RadialFall.of(0.9);
    for (double r = 1; r < 10; r++) {
      double printed =
          Math.sqrt(10) * (Math.sqrt(r * (10 - r)) + 10 * Math.acos(Math.sqrt(r / 10)));
      close(printed, fall.timeOfMaximum() - fall.properTime(r), 1e-13);
    }
  }

  @Test
  void flatFallWithLambdaIsLambdaCdm() {
    double lambda = 3e-6;
    RadialFall fall = RadialFall.ofBinding(Schwarzschild.of(1, lambda), 0);
    for (double tau : new double[] {1e-3, 10, 1e3, 1e5}) {
      double sinh = Math.sinh(Math.sqrt(3 * lambda) * tau / 2);
      close(Math.cbrt(3 / lambda * sinh * sinh), fall.radius(tau), 1e-12);
    }
  }

  @Test
  void refusesWhatItCannotReach() {
    RadialFall fall = RadialFall.of(0.75);
    refused("energy = 0", "above 0", () -> RadialFall.of(0));
    refused("energy = NaN", "above 0", () -> RadialFall.of(Double.NaN));
    refused("radius = 5", "from 0 to 4", () -> fall.properTime(5));
    refused("radius = 0", "above 0", () -> fall.speed(0));
    refused("radius = 1", "the horizon", () -> fall.schwarzschildTime(1, 2));
    refused("proper time = -1", "from 1e-100 to 25.13", () -> fall.radius(-1));
    refused("proper time = 1e-300", "from 1e-100", () -> fall.radius(1e-300));
    refused("proper time = " + 8 * Math.PI, "where r = 0", () -> fall.velocity(8 * Math.PI));
    refused("proper time = 26", "from 1e-100 to 25.13", () -> fall.radius(26));
    refused("proper time = 1e300", "at most", () -> RadialFall.of(1).radius(1e300));
    refused("proper time = 1e300", "at most", () -> RadialFall.of(2).radius(1e300));
    refused(
        "proper time = 1e9",
        "at most",
        () -> RadialFall.ofBinding(Schwarzschild.of(1, 1e-3), 0).radius(1e9));
    refused(
        "lambda = 0.001",
        "0 when E is below 1",
        () -> RadialFall.ofBinding(Schwarzschild.of(1, 1e-3), 0.5));
  }

  @Test
  void printsItsFate() {
    assertEquals("Radial fall: E = 0.75, turns at r = 4", RadialFall.of(0.75).toString());
    assertEquals("Radial fall: E = 1, escapes", RadialFall.of(1).toString());
  }
}
