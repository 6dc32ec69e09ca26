package lattice.regge;

import org.apache.commons.math3.util.FastMath;

/**
 * Circular and hyperbolic functions for the angles between blocks. Those are nearly always small,
 * where a short series is exact to rounding and many times quicker than the library.
 */
final class SmallAngles {
  static final double SMALL = 0.01;

  private SmallAngles() {}

  static double atan(double x) {
    return Math.abs(x) < SMALL ? inverseSeries(x, -x * x) : Math.atan(x);
  }

  static double atanh(double x) {
    return Math.abs(x) < SMALL ? inverseSeries(x, x * x) : FastMath.atanh(x);
  }

  static double sin(double x) {
    return Math.abs(x) < SMALL ? oddSeries(x, -x * x) : Math.sin(x);
  }

  static double sinh(double x) {
    return Math.abs(x) < SMALL ? oddSeries(x, x * x) : Math.sinh(x);
  }

  /** cos x − 1. */
  static double cosm1(double x) {
    return Math.abs(x) < SMALL ? evenSeries(-x * x) : -2 * Math.pow(Math.sin(x / 2), 2);
  }

  /** cosh x − 1. */
  static double coshm1(double x) {
    return Math.abs(x) < SMALL ? evenSeries(x * x) : 2 * Math.pow(Math.sinh(x / 2), 2);
  }

  /** atanh x if {@code square} is x², and atan x if it is −x². */
  static double inverseSeries(double x, double square) {
    return x + x * square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7)));
  }

  private static double oddSeries(double x, double square) {
    return x + x * square * (1.0 / 6 + square * (1.0 / 120 + square * (1.0 / 5040)));
  }

  private static double evenSeries(double square) {
    return square * (0.5 + square * (1.0 / 24 + square * (1.0 / 720)));
  }
}
