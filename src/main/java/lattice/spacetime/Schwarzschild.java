package lattice.spacetime;

import lattice.internal.Require;

/** The metric ds² = −f dt² + dr²/f + r² dΩ² around one mass, with f = 1 − R/r − Λr²/3. */
public final class Schwarzschild {
  /** The paper's cell: R = 1 and Λ = 0. */
  public static final Schwarzschild UNIT = of(1, 0);

  private final double radius;
  private final double lambda;
  private final double horizon;
  private final double cosmologicalHorizon;

  private Schwarzschild(double radius, double lambda) {
    this.radius = radius;
    this.lambda = lambda;
    if (lambda == 0) {
      horizon = radius;
      cosmologicalHorizon = Double.POSITIVE_INFINITY;
    } else {
      // The roots of the cubic r f(r), in a form that does not cancel for small Λ.
      double root = Math.sqrt(lambda);
      double third = Math.asin(1.5 * radius * root) / 3;
      horizon = 2 * Math.sin(third) / root;
      cosmologicalHorizon = 2 * Math.cos(third + Math.PI / 6) / root;
    }
  }

  /** The geometry with Schwarzschild radius R = 2m and cosmological constant Λ ≥ 0 (length⁻²). */
  public static Schwarzschild of(double schwarzschildRadius, double lambda) {
    Require.above("Schwarzschild radius", schwarzschildRadius, 0);
    if (!hasStaticRegion(schwarzschildRadius, lambda)) {
      double most = 4 / (9 * schwarzschildRadius * schwarzschildRadius);
      throw Require.refusal(
          "lambda",
          lambda,
          "at least 0 and below " + Require.show(most) + ", where the horizons meet");
    }
    return new Schwarzschild(schwarzschildRadius, lambda);
  }

  private static boolean hasStaticRegion(double radius, double lambda) {
    return lambda >= 0 && 1.5 * radius * Math.sqrt(lambda) < 1;
  }

  /** R = 2m. */
  public double schwarzschildRadius() {
    return radius;
  }

  /** Λ, in length⁻². */
  public double lambda() {
    return lambda;
  }

  /** The radius of the black hole's horizon: R when Λ = 0. */
  public double horizon() {
    return horizon;
  }

  /** The radius of the cosmological horizon: infinite when Λ = 0. */
  public double cosmologicalHorizon() {
    return cosmologicalHorizon;
  }

  /** The metric function f = −g_tt at radius {@code r}. */
  public double f(double r) {
    return (r - radius) / r - lambda * r * r / 3;
  }

  /**
   * ∫ dr/f, the time that radial light takes. For tracers: both radii must lie between the
   * horizons, and are not checked.
   */
  public double tortoiseDistance(double from, double to) {
    if (lambda == 0) {
      return to - from + radius * logRatio(from, to, radius);
    }
    return partialFraction(from, to, horizon)
        + partialFraction(from, to, cosmologicalHorizon)
        + partialFraction(from, to, -horizon - cosmologicalHorizon);
  }

  private double partialFraction(double from, double to, double root) {
    return logRatio(from, to, root) / (radius / root / root - 2 * lambda * root / 3);
  }

  private static double logRatio(double from, double to, double root) {
    double change = (to - from) / (from - root);
    return Math.abs(change) < 0.5 ? Math.log1p(change) : Math.log((to - root) / (from - root));
  }

  /** Returns {@code r} if it lies between the horizons, where Schwarzschild time is defined. */
  double requireStatic(String name, double r) {
    if (!(r > horizon && r < cosmologicalHorizon)) {
      String outer = lambda == 0 ? "finite" : "below " + Require.show(cosmologicalHorizon);
      throw Require.refusal(
          name, r, "above " + Require.show(horizon) + " (the horizon) and " + outer);
    }
    return r;
  }

  @Override
  public String toString() {
    return "Schwarzschild geometry: R = "
        + Require.brief(radius)
        + ", Lambda = "
        + Require.brief(lambda);
  }
}
