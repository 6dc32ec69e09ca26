package lattice.cosmology;

import lattice.internal.Quadrature;

/** The volume of a cell of a hyperbolic honeycomb, in units of the radius of curvature cubed. */
final class HyperbolicVolume {
  private HyperbolicVolume() {}

  /** For the honeycomb {p, q, r}: the cell's symmetry count times Lobachevsky's orthoscheme. */
  static double ofCell(int p, int q, int r) {
    double alpha = Math.PI / p;
    double beta = Math.PI / 2 - Math.PI / q;
    double gamma = Math.PI / r;
    double height = Math.pow(Math.sin(beta), 2) - Math.pow(Math.sin(alpha) * Math.sin(gamma), 2);
    double delta = Math.atan2(Math.sqrt(height), Math.cos(alpha) * Math.cos(gamma));
    double orthoscheme =
        (spread(alpha, delta) - spread(beta, delta) + spread(gamma, delta)) / 4
            + lobachevsky(Math.PI / 2 - delta) / 2;
    return 8.0 * p * q / (4 - (p - 2) * (q - 2)) * orthoscheme;
  }

  private static double spread(double angle, double delta) {
    return lobachevsky(angle + delta) - lobachevsky(angle - delta);
  }

  /** −∫ ln|2 sin t| dt from 0, for |θ| &lt; π, with the logarithm at 0 integrated by hand. */
  private static double lobachevsky(double theta) {
    if (theta == 0) {
      return 0;
    }
    double smooth = Quadrature.integrate(t -> 1 - Math.log(Math.sin(t) / t), 0, theta);
    return smooth - theta * Math.log(2 * Math.abs(theta));
  }
}
