package lattice.spacetime;

import lattice.internal.Require;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Lindquist and Wheeler's coordinates (τ, r̃) for a closed cell. The label r̃ is the greatest
 * radius of a radial geodesic, and τ its proper time. All the geodesics turn at t = τ = 0, so both
 * times are negative while the cell expands.
 */
public final class LwCoordinates {
  private final Schwarzschild geometry;
  private final double horizon;

  private LwCoordinates(Schwarzschild geometry) {
    this.geometry = geometry;
    horizon = geometry.schwarzschildRadius();
  }

  /** The coordinates of a geometry with Λ = 0. */
  public static LwCoordinates of(Schwarzschild geometry) {
    if (Require.given("geometry", geometry).lambda() != 0) {
      throw Require.refusal("lambda", geometry.lambda(), "0 in LW coordinates");
    }
    return new LwCoordinates(geometry);
  }

  /** Half the cycloid's angle from the turning point: r = r̃ cos² of it. */
  private double angleAt(double tau, double label) {
    double unit = timeUnit(geometry.requireStatic("label", label));
    Require.within("cosmological time", tau, -Math.PI / 2 * unit, Math.PI / 2 * unit);
    return root(x -> x + Math.sin(2 * x) / 2 - tau / unit, -2, 2);
  }

  private double timeUnit(double label) {
    return label * Math.sqrt(label / horizon);
  }

  /** The radius r at (τ, r̃). */
  public double radius(double tau, double label) {
    return label * Math.pow(Math.cos(angleAt(tau, label)), 2);
  }

  /** Schwarzschild time t at (τ, r̃), which must lie outside the horizon. */
  public double schwarzschildTime(double tau, double label) {
    double angle = angleAt(tau, label);
    double r = label * Math.pow(Math.cos(angle), 2);
    return timeAt(geometry.requireStatic("radius at that time and label", r), Math.tan(angle));
  }

  /** t where a geodesic passes r with tan(angle) = {@code slope}, so that r̃ = r (1 + slope²). */
  private double timeAt(double r, double slope) {
    double label = r * (1 + slope * slope);
    double root = Math.sqrt((label - horizon) / horizon);
    // ln((root + s)/(root − s)), with root² − s² written out so that it does not cancel.
    double size = Math.abs(slope);
    double log =
        Math.log1p(2 * size * (root + size) * horizon / ((r - horizon) * (1 + size * size)));
    return root * (r * slope + (label + 2 * horizon) * Math.atan(slope))
        + horizon * Math.copySign(log, slope);
  }

  private double slopeAt(double t, double r) {
    geometry.requireStatic("radius", r);
    double size = Math.abs(Require.within("Schwarzschild time", t, -1e100, 1e100));
    double most = 1;
    while (timeAt(r, most) < size) {
      most *= 2;
    }
    return Math.copySign(root(slope -> timeAt(r, slope) - size, 0, most), t);
  }

  /** The label r̃ at (t, r). */
  public double label(double t, double r) {
    return r * (1 + Math.pow(slopeAt(t, r), 2));
  }

  /** LW time τ at (t, r). */
  public double cosmologicalTime(double t, double r) {
    double slope = slopeAt(t, r);
    double secant = 1 + slope * slope;
    return timeUnit(r * secant) * (Math.atan(slope) + slope / secant);
  }

  /** The metric's (τ, r̃) block at that event; the angular part is r² dΩ². */
  public RealMatrix metric(double tau, double label) {
    double angle = angleAt(tau, label);
    // ∂r/∂r̃ at fixed τ
    double stretch = (3 - Math.pow(Math.cos(angle), 2) + 3 * angle * Math.tan(angle)) / 2;
    return MatrixUtils.createRealDiagonalMatrix(
        new double[] {-1, stretch * stretch / geometry.f(label)});
  }

  private static double root(UnivariateFunction f, double low, double high) {
    return new BrentSolver(1e-15, 1e-300, 0).solve(5000, f, low, high);
  }

  @Override
  public String toString() {
    return "LW coordinates for R = " + Require.brief(horizon);
  }
}
