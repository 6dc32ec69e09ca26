package lattice.regge;

import java.util.Arrays;

/**
 * Where the radial faces lie, as altitudes r − R. Shells count from 0, which starts one unit above
 * the horizon. Growing faces are laid once, from the inside out, so a ray meets the same blocks in
 * both directions. Their number rises only as the logarithm of the radius.
 */
final class RadialFaces {
  /** Lets a radius that is meant to lie on a face count as on it, however it was rounded. */
  private static final double SLACK = 4 * Math.ulp(1.0);

  final double unit;
  final boolean grow;
  private final double tolerance;

  /** Altitudes in units. An array is never changed once it is published. */
  private volatile double[] laid = {1};

  RadialFaces(double unit, boolean grow) {
    this.unit = unit;
    this.grow = grow;
    // Appendix C's ε_tol, chosen to make the innermost block one unit long.
    tolerance = unit / (unit + Math.sqrt(unit * (unit + 1)));
  }

  /** The altitude of a shell's inner face. */
  double altitude(long shell) {
    return unit * (grow ? through(shell)[(int) shell] : shell + 1);
  }

  /** A shell's Δr, without the cancellation in a difference of altitudes. */
  double length(long shell) {
    return grow ? unit * unitsAbove(through(shell)[(int) shell]) : unit;
  }

  long shellAt(double altitude) {
    double units = Math.max(1, (altitude + SLACK * (1 + altitude)) / unit);
    if (!grow) {
      return (long) units - 1;
    }
    double[] faces = laid;
    while (faces[faces.length - 1] <= units) {
      faces = through(faces.length);
    }
    int found = Arrays.binarySearch(faces, units);
    return found >= 0 ? found : -found - 2;
  }

  /** Appendix C's n, with 1/(√(r/x) − 1) written as x + √(xr). */
  private double unitsAbove(double units) {
    double x = unit * units;
    return Math.max(1, Math.floor(tolerance * (x + Math.sqrt(x * (x + 1))) / unit));
  }

  private double[] through(long shell) {
    double[] faces = laid;
    return shell < faces.length ? faces : extend(shell);
  }

  private synchronized double[] extend(long shell) {
    int known = laid.length;
    if (shell >= known) {
      double[] faces = Arrays.copyOf(laid, (int) (shell + shell / 4 + 64));
      for (int i = known; i < faces.length; i++) {
        faces[i] = faces[i - 1] + unitsAbove(faces[i - 1]);
      }
      laid = faces;
    }
    return laid;
  }
}
