package lattice.cosmology;

import lattice.internal.Require;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/** FLRW dust with Λ = 0, (da/dt)² = a₀/a − k, in the paper's parametric form. G = c = 1. */
public final class DustUniverse {
  private final int curvature;
  private final double a0;

  private DustUniverse(int curvature, double a0) {
    this.curvature = curvature;
    this.a0 = a0;
  }

  /** The universe with curvature k = +1, 0 or −1 and a₀ = 8πρ₀/3. */
  public static DustUniverse of(int curvature, double a0) {
    Require.within("curvature", curvature, -1, 1);
    return new DustUniverse(curvature, Require.within("a0", a0, 1e-50, 1e50));
  }

  /** η − sin η for k = 1, or sinh η − η for k = −1, without cancellation at small η. */
  static double cycloid(int curvature, double eta) {
    if (eta > 1) {
      return curvature > 0 ? eta - Math.sin(eta) : Math.sinh(eta) - eta;
    }
    double sum = 0;
    double term = eta * eta * eta / 6;
    for (int n = 4; sum + term != sum; n += 2) {
      sum += term;
      term *= -curvature * eta * eta / (n * (n + 1));
    }
    return sum;
  }

  /** The scale factor at time {@code t} after the big bang. */
  public double scaleFactor(double t) {
    Require.within("time", t, 0, curvature > 0 ? Math.PI * a0 : 1e100);
    if (curvature == 0) {
      return Math.cbrt(9 * a0 / 4) * Math.pow(Math.cbrt(t), 2);
    }
    double eta =
        new BrentSolver(1e-16, 1e-300, 0)
            .solve(5000, x -> Math.cbrt(cycloid(curvature, x)) - Math.cbrt(2 * t / a0), 0, 400);
    return a0 * Math.pow(curvature > 0 ? Math.sin(eta / 2) : Math.sinh(eta / 2), 2);
  }

  /** The time at which the expanding universe has scale factor {@code a}. */
  public double time(double a) {
    double root = Math.sqrt(Require.within("scale factor", a, 0, curvature > 0 ? a0 : 1e100) / a0);
    if (curvature == 0) {
      return 2.0 / 3 * a * root;
    }
    return a0
        / 2
        * cycloid(curvature, 2 * (curvature > 0 ? Math.asin(root) : FastMath.asinh(root)));
  }

  /** The density ρ₀/a³ at scale factor {@code a}. */
  public double density(double a) {
    return 3 * a0 / (8 * Math.PI * Math.pow(Require.above("scale factor", a, 0), 3));
  }

  @Override
  public String toString() {
    return "FLRW dust: k = " + curvature + ", a0 = " + Require.brief(a0);
  }
}
