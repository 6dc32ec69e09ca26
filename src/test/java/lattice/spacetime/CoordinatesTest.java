package lattice.spacetime;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static lattice.spacetime.Checks.slope;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleBinaryOperator;
import lattice.internal.Quadrature;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  /** Schwarzschild's metric, carried to coordinates (τ, x) by differentiating t and r. */
  private static RealMatrix pulledBack(
      Schwarzschild geometry,
      DoubleBinaryOperator t,
      DoubleBinaryOperator r,
      double tau,
      double x) {
    RealMatrix jacobian =
        MatrixUtils.createRealMatrix(new double[][] {gradient(t, tau, x), gradient(r, tau, x)});
    double f = geometry.f(r.applyAsDouble(tau, x));
    return jacobian
        .transpose()
        .multiply(MatrixUtils.createRealDiagonalMatrix(new double[] {-f, 1 / f}))
        .multiply(jacobian);
  }

  private static double[] gradient(DoubleBinaryOperator f, double a, double b) {
    return new double[] {
      slope(x -> f.applyAsDouble(x, b), a, 1e-3), slope(x -> f.applyAsDouble(a, x), b, 1e-3)
    };
  }

  @ParameterizedTest
  @CsvSource({"1,0,0.9,20", "1,0,0.9,80", "1,0,1,20", "2,0,1.5,20", "1,1e-3,1,20", "1,1e-3,1.2,5"})
  void cfMetricIsSchwarzschilds(double radius, double lambda, double energy, double tau) {
    Schwarzschild geometry = Schwarzschild.of(radius, lambda);
    CfCoordinates cf = CfCoordinates.of(RadialFall.ofBinding(geometry, 1 - energy));
    RealMatrix expected = pulledBack(geometry, cf::schwarzschildTime, (time, r) -> r, tau, 5);
    assertEquals(0, expected.subtract(cf.metric(tau, 5)).getNorm(), 1e-9);
    close(tau, cf.cosmologicalTime(cf.schwarzschildTime(tau, 5), 5), 1e-13);
  }

  @ParameterizedTest
  @CsvSource({"0,0.9,10", "0,1,2", "0,1.1,2"})
  void cfTimeIsTheBoundarysProperTime(double lambda, double energy, double origin) {
    RadialFall boundary = RadialFall.ofBinding(Schwarzschild.of(1, lambda), 1 - energy);
    CfCoordinates cf = CfCoordinates.of(boundary);
    for (double r = 1.5; r < 10; r++) {
      close(
          boundary.properTime(r),
          cf.cosmologicalTime(boundary.schwarzschildTime(origin, r), r),
          1e-12);
    }
  }

  @Test
  void gapIsTheIntegralOfTheLastSlice() {
    RadialFall boundary = RadialFall.of(0.9);
    CfCoordinates cf = CfCoordinates.of(boundary);
    for (double r : new double[] {1.01, 2, 5, 9.9}) {
      // dt = √(R/r − R/r_max) dr / (√E f), with r = r_max − s² to remove the root.
      double edge =
          Quadrature.integrate(
              s -> 2 * s * s / Math.sqrt(9 * (10 - s * s)) / (1 - 1 / (10 - s * s)),
              0,
              Math.sqrt(10 - r));
      close(edge, cf.gapEdge(r), 1e-11);
      close(-edge, cf.schwarzschildTime(boundary.timeOfMaximum(), r), 1e-11);
      close(edge, cf.schwarzschildTime(boundary.timeOfMaximum() + 1e-13, r), 1e-10);
      refused("Schwarzschild time = 0", "outside the CF gap", () -> cf.cosmologicalTime(0, r));
    }
    assertEquals(0, cf.gapEdge(10), 1e-12);
    assertEquals(0, CfCoordinates.of(RadialFall.of(1.1)).gapEdge(5));
  }

  @ParameterizedTest
  @CsvSource({"1,-20,10", "1,0,10", "1,30,10", "3,-8,10", "1,0.5,1.5"})
  void lwMetricIsSchwarzschilds(double radius, double tau, double label) {
    Schwarzschild geometry = Schwarzschild.of(radius, 0);
    LwCoordinates lw = LwCoordinates.of(geometry);
    RealMatrix expected = pulledBack(geometry, lw::schwarzschildTime, lw::radius, tau, label);
    assertEquals(0, expected.subtract(lw.metric(tau, label)).getNorm(), 1e-8);
  }

  @Property(tries = 200, seed = "5")
  void lwCoordinatesCoverEveryEventOutsideTheHorizon(
      @ForAll @DoubleRange(min = -500, max = 500) double t,
      @ForAll @DoubleRange(min = 1.01, max = 100) double r) {
    LwCoordinates lw = LwCoordinates.of(Schwarzschild.UNIT);
    double tau = lw.cosmologicalTime(t, r);
    double label = lw.label(t, r);
    close(r, lw.radius(tau, label), 1e-10);
    assertEquals(t, lw.schwarzschildTime(tau, label), 1e-8);
  }

  @Test
  void lwTimesAreNegativeWhileTheCellExpands() {
    RadialFall fall = RadialFall.of(0.9);
    LwCoordinates lw = LwCoordinates.of(Schwarzschild.UNIT);
    double t = -fall.schwarzschildTime(4, 10);
    // The paper's braces, for r = 4 and a greatest radius of 10.
    double angle = Math.acos(Math.sqrt(0.4));
    double log = Math.log((6 + Math.sqrt(6)) / (6 - Math.sqrt(6)));
    close(-(Math.sqrt(9 * 6 * 4) + 3 * 12 * angle + log), t, 1e-13);
    close(-Math.sqrt(10) * (Math.sqrt(24) + 10 * angle), lw.cosmologicalTime(t, 4), 1e-13);
    close(10, lw.label(t, 4), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3})
  void thePrintedLwMetricIsTooLargeByTheSchwarzschildRadius(double radius) {
    LwCoordinates lw = LwCoordinates.of(Schwarzschild.of(radius, 0));
    double r = lw.radius(-10, 10);
    double bracket = (30 - r) * Math.sqrt(r / (10 - r)) + 30 * Math.acos(Math.sqrt(r / 10));
    double printed = (10 - r) / (40 * r * (10 / radius - 1)) * bracket * bracket;
    close(radius * lw.metric(-10, 10).getEntry(1, 1), printed, 1e-12);
  }

  @Test
  void refuseEventsThatTheyDoNotCover() {
    LwCoordinates lw = LwCoordinates.of(Schwarzschild.UNIT);
    CfCoordinates cf = CfCoordinates.of(RadialFall.of(0.75));
    refused("lambda = 0.01", "0 in LW", () -> LwCoordinates.of(Schwarzschild.of(1, 0.01)));
    refused("label = 1", "the horizon", () -> lw.radius(0, 1));
    refused("cosmological time = 13", "to 12.56", () -> lw.radius(13, 4));
    refused("Schwarzschild time = NaN", "from", () -> lw.label(Double.NaN, 4));
    refused("radius = 5", "from 0 to 4", () -> cf.gapEdge(5));
    refused("radius = 1", "the horizon", () -> cf.schwarzschildTime(3, 1));
    assertEquals("LW coordinates for R = 1", lw.toString());
    assertEquals("CF coordinates for E_b = 0.75", cf.toString());
  }
}
