package lattice.regge;

/**
 * The Williams-Ellis face rules of Section VI, one block at a time. This defines the scheme; {@link
 * RunJumper} and {@link ShellSweeper} only get to the same places sooner.
 *
 * <p>A {@code ceiling} between −1 and 1 lowers the top face to that share of its height, so that a
 * particle can be stopped at any time t.
 */
final class Stepper {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A line that is parallel to an angular face, to rounding, must not cross it to and fro. */
  private static final double GRAZING = 1e-14;

  private Stepper() {}

  /** Moves the particle to the first face on its line, and names that face. */
  static Face approach(Particle p, double ceiling) {
    Face face = Face.TOP;
    double lambda = toTop(p, ceiling);
    double back = toBack(p);
    if (back < lambda) {
      face = Face.BACK;
      lambda = back;
    }
    double front = toFront(p);
    if (front < lambda) {
      face = Face.FRONT;
      lambda = front;
    }
    double radial = toRadialFace(p);
    if (radial < lambda) {
      face = p.kRho > 0 ? Face.OUTER : Face.INNER;
      lambda = radial;
    }
    // At an edge, rounding can leave the particle just beyond the second face.
    if (lambda > 0) {
      p.move(lambda);
    }
    return face;
  }

  /** Takes a particle that is on a face into the block beyond. */
  static void cross(Particle p, Face face) {
    if (face == Face.TOP) {
      crossTop(p);
    } else if (face == Face.BACK || face == Face.FRONT) {
      crossAngular(p, face == Face.BACK ? 1 : -1);
    } else {
      crossRadial(p, face == Face.OUTER);
    }
  }

  // The affine distance λ to the plane of each face.

  static double toTop(Particle p, double ceiling) {
    return (ceiling * p.block.top(p.rho) - p.tau) / (p.kTau - ceiling * p.kRho * p.block.tanhBeta);
  }

  static double toBack(Particle p) {
    double rate = p.kPsi - p.kRho * p.block.tanAlpha;
    return rate > GRAZING * Math.abs(p.kPsi) ? (p.block.back(p.rho) - p.psi) / rate : NEVER;
  }

  static double toFront(Particle p) {
    double rate = -p.kPsi - p.kRho * p.block.tanAlpha;
    return rate > GRAZING * Math.abs(p.kPsi) ? (p.block.back(p.rho) + p.psi) / rate : NEVER;
  }

  static double toRadialFace(Particle p) {
    return p.kRho == 0 ? NEVER : (Math.copySign(p.block.halfLength, p.kRho) - p.rho) / p.kRho;
  }

  private static void crossTop(Particle p) {
    double kTau = p.kTau;
    p.kTau = p.block.cosh * kTau - p.block.sinh * p.kRho;
    p.kRho = p.block.cosh * p.kRho - p.block.sinh * kTau;
    p.tau = -p.tau;
    p.slab++;
  }

  private static void crossAngular(Particle p, double direction) {
    double sin = direction * p.block.sin;
    double kRho = p.kRho;
    p.kRho = p.block.cos * kRho + sin * p.kPsi;
    p.kPsi = p.block.cos * p.kPsi - sin * kRho;
    p.psi = -p.psi;
    p.sector += direction;
  }

  private static void crossRadial(Particle p, boolean outward) {
    if (!outward && p.shell == 0) {
      p.captured = true;
      p.rho = -p.block.halfLength;
    } else {
      enterShell(p, p.shell + (outward ? 1 : -1), outward);
    }
  }

  /** Puts the particle on the face by which it enters a shell. There is no refraction there. */
  static void enterShell(Particle p, long shell, boolean outward) {
    p.shell = shell;
    p.block.load(shell);
    p.rho = outward ? -p.block.halfLength : p.block.halfLength;
    if (p.grid.corrected) {
      p.correct(outward ? p.block.altitude : p.block.altitude + p.block.length, outward);
    }
  }
}
