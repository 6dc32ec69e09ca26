package lattice.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Gauss-Legendre quadrature of smooth integrands of one sign, to about 1e-14. Commons Math gives
 * the rules; its integrators refine everywhere at once, which fails on the narrow peak of a ray
 * near the photon sphere.
 */
public final class Quadrature {
  private static final Quadrature COARSE = gauss(9);
  private static final Quadrature FINE = gauss(14);

  /** When the coarse rule is this good, the fine one is good to its power 14/9. */
  private static final double COARSE_ERROR = 1e-9;

  private static final int MOST_HALVINGS = 400;
  private static final int MOST_PANELS = 4000;

  private final double[] nodes;
  private final double[] weights;

  private Quadrature(GaussIntegrator rule) {
    nodes = new double[rule.getNumberOfPoints()];
    weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = (1 + rule.getPoint(i)) / 2;
      weights[i] = rule.getWeight(i) / 2;
    }
  }

  /** The rule with this many points, on the interval from 0 to 1. */
  public static Quadrature gauss(int points) {
    return new Quadrature(new GaussIntegratorFactory().legendre(points));
  }

  /** A copy of the rule's points. */
  public double[] nodes() {
    return nodes.clone();
  }

  /** A copy of the rule's weights. */
  public double[] weights() {
    return weights.clone();
  }

  /** The integral of {@code f} from {@code a} to {@code b}, halving panels where it needs to. */
  public static double integrate(DoubleUnaryOperator f, double a, double b) {
    return a == b ? 0 : refine(f, a, b, 0, new int[] {MOST_PANELS});
  }

  private static double refine(DoubleUnaryOperator f, double a, double b, int depth, int[] budget) {
    double fine = FINE.panel(f, a, b);
    double error = Math.abs(fine - COARSE.panel(f, a, b));
    if (!(error > COARSE_ERROR * Math.abs(fine)) || depth == MOST_HALVINGS) {
      return fine;
    }
    if (--budget[0] < 0) {
      throw new ArithmeticException("An integral did not converge near " + Require.show(a));
    }
    double middle = (a + b) / 2;
    return refine(f, a, middle, depth + 1, budget) + refine(f, middle, b, depth + 1, budget);
  }

  private double panel(DoubleUnaryOperator f, double a, double b) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * f.applyAsDouble(a + (b - a) * nodes[i]);
    }
    return sum * (b - a);
  }
}
