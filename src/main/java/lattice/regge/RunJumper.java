package lattice.regge;

/**
 * Jumps over many blocks of one shell. The blocks are congruent, so k crossings of the back face
 * are one rotation by 2kα about the line where the angular faces' planes meet, and k crossings of
 * the top face are one boost by 2kβ. A jump moves along the straight line, then rewrites the line
 * in the coordinates of the block that it has reached.
 */
final class RunJumper {
  /**
   * Rotations and boosts fail to commute by the deficit angle 4αβ at each edge between them. A
   * stride of M boosts and K rotations passes at most MK/4 edges on the wrong side. Holding 4αβMK
   * to this keeps the difference in velocity within two units of rounding.
   */
  static final double STRIDE_DEFICIT = 8 * Math.ulp(1.0);

  /** Backing up is Newton's method, which at worst halves the distance each time. */
  private static final int MOST_BACKUPS = 64;

  private static final double LARGEST_RAPIDITY = 0.25;

  private RunJumper() {}

  /**
   * Moves the particle on, but not out of its shell, nor above the ceiling, nor into the slab that
   * is {@code slabsLeft} ahead.
   */
  static void jump(Particle p, double slabsLeft, double ceiling) {
    double top = Stepper.toTop(p, ceiling);
    double side = toSide(p);
    double radial = Stepper.toRadialFace(p);
    if (top < radial && side < radial && stride(p, slabsLeft)) {
      return;
    }
    // Within a kick of turning, the line may lie along a radial face, and only steps are safe.
    double radialSpeed = Math.abs(p.kRho);
    if (side < top && side < radial) {
      if (radialSpeed > Math.abs(p.kPsi) * p.block.tanAlpha) {
        angularRun(p, least(top, radial), ceiling);
      }
    } else if (top < radial && slabsLeft > 2 && p.block.tanhBeta < SmallAngles.SMALL) {
      if (radialSpeed > p.kTau * p.block.tanhBeta) {
        timeRun(p, least(least(side, radial), toSlab(p, slabsLeft - 1)));
      }
    }
  }

  // Seen from one block, the next face of another kind is a tangent to a convex or concave polygon.
  // Aiming at it either falls short, which is safe, or overshoots and is backed up.

  private static void angularRun(Particle p, double distance, double ceiling) {
    double lambda = distance;
    for (int i = 0; i < MOST_BACKUPS; i++) {
      p.move(lambda);
      if (!rotate(p, 1)) {
        return;
      }
      lambda = least(Stepper.toTop(p, ceiling), Stepper.toRadialFace(p));
      if (lambda >= 0) {
        return;
      }
    }
  }

  private static void timeRun(Particle p, double distance) {
    double lambda = distance;
    for (int i = 0; i < MOST_BACKUPS; i++) {
      p.move(lambda);
      if (!boost(p)) {
        return;
      }
      lambda = least(toSide(p), Stepper.toRadialFace(p));
      if (lambda >= 0) {
        return;
      }
    }
  }

  /**
   * Crosses top and angular faces together, if the grid is so fine that their order is rounding.
   */
  private static boolean stride(Particle p, double slabsLeft) {
    Block block = p.block;
    double deficit = 4 * block.tanAlpha * block.tanhBeta;
    if (16 * deficit > STRIDE_DEFICIT) {
      return false;
    }
    // Upper bounds on the faces crossed in a unit of λ.
    double radialSpeed = Math.abs(p.kRho);
    double slabs = (p.kTau + radialSpeed * block.tanhBeta) / (2 * block.top(-block.halfLength));
    double sectors =
        (Math.abs(p.kPsi) + radialSpeed * block.tanAlpha) / (2 * block.back(-block.halfLength));
    double fewer = least(slabs, sectors);
    if (4 * deficit * slabs * sectors > STRIDE_DEFICIT * fewer * fewer) {
      return false;
    }
    double turnRate = 2 * (sectors * block.tanAlpha + slabs * block.tanhBeta);
    double lambda = Math.sqrt(STRIDE_DEFICIT / (deficit * slabs * sectors));
    lambda = least(least(lambda, SmallAngles.SMALL / turnRate), (slabsLeft - 2) / (2 * slabs));

    // Stay between the radial faces, however the crossings turn the velocity.
    double swing = 2 * p.kTau * (turnRate * lambda + 2 * (block.tanAlpha + block.tanhBeta));
    if (p.kRho + swing > 0) {
      lambda = least(lambda, (block.halfLength - p.rho) / (p.kRho + swing));
    }
    if (p.kRho - swing < 0) {
      lambda = least(lambda, (block.halfLength + p.rho) / (swing - p.kRho));
    }
    if (!(lambda * fewer >= 2)) {
      return false;
    }
    // Half the rotations go first, so that the edges passed on either side cancel.
    p.move(lambda);
    rotate(p, 0.5);
    boost(p);
    rotate(p, 1);
    boost(p);
    return true;
  }

  /** Rotates a {@code share} of the way to the sector that holds the particle, if it has left. */
  private static boolean rotate(Particle p, double share) {
    Block block = p.block;
    double back = block.back(p.rho);
    if (Math.abs(p.psi) <= back) {
      return false;
    }
    double fromAxis = back / block.tanAlpha;
    double each = 2 * SmallAngles.atan(block.tanAlpha);
    double count = Math.rint(SmallAngles.atan(p.psi / fromAxis) * (share / each));
    double sin = SmallAngles.sin(count * each);
    double cosm1 = SmallAngles.cosm1(count * each);
    double kRho = p.kRho;
    p.rho += cosm1 * fromAxis + sin * p.psi;
    p.psi += cosm1 * p.psi - sin * fromAxis;
    p.kRho += cosm1 * kRho + sin * p.kPsi;
    p.kPsi += cosm1 * p.kPsi - sin * kRho;
    p.sector += count;
    return true;
  }

  /** Boosts to the slab that holds the particle, if it has left. */
  private static boolean boost(Particle p) {
    Block block = p.block;
    double top = block.top(p.rho);
    if (Math.abs(p.tau) <= top) {
      return false;
    }
    double fromAxis = top / block.tanhBeta;
    double each = 2 * SmallAngles.atanh(block.tanhBeta);
    double count = Math.rint(SmallAngles.atanh(p.tau / fromAxis) * (1 / each));
    double sinh = SmallAngles.sinh(count * each);
    double coshm1 = SmallAngles.coshm1(count * each);
    double kRho = p.kRho;
    p.rho += coshm1 * fromAxis - sinh * p.tau;
    p.tau += coshm1 * p.tau - sinh * fromAxis;
    p.kRho += coshm1 * kRho - sinh * p.kTau;
    p.kTau += coshm1 * p.kTau - sinh * kRho;
    p.slab += count;
    return true;
  }

  /** A distance that does not pass the middle of the slab {@code count} ahead. */
  private static double toSlab(Particle p, double count) {
    double rapidity = least(2 * count * SmallAngles.atanh(p.block.tanhBeta), LARGEST_RAPIDITY);
    double belowTanh = rapidity / (1 + rapidity * rapidity / 3);
    return Stepper.toTop(p, belowTanh / p.block.tanhBeta);
  }

  private static double toSide(Particle p) {
    return least(Stepper.toBack(p), Stepper.toFront(p));
  }

  /** Math.min spends time on NaN and −0, which cannot occur here. */
  private static double least(double a, double b) {
    return a < b ? a : b;
  }
}
