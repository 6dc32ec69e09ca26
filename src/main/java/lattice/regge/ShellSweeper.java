package lattice.regge;

/**
 * Carries a particle through thin fixed shells, one after another. In most it meets no other face,
 * or one run of faces, and only its τ and ψ on the far face need working out. It stops at the first
 * shell where more happens.
 */
final class ShellSweeper {
  private final Particle p;
  private final ShellBatch batch = new ShellBatch();
  private final double halfDt;
  private final double halfDphi;
  private final double spread;

  /** 1 on the way out, −1 on the way in. */
  private int way;

  ShellSweeper(Particle particle) {
    p = particle;
    halfDt = p.grid.dt / 2;
    halfDphi = p.grid.dphi / 2;
    spread = halfDphi * p.grid.faces.unit;
  }

  /** Call when the particle has new constants of motion. */
  void reset() {
    batch.clear();
  }

  /**
   * Takes a particle that is on the face to the next shell across that face, and through at most
   * {@code most} shells. Returns how many.
   */
  int sweep(boolean outward, long most, double stopSlab, double stopHeight) {
    way = outward ? 1 : -1;
    long next = p.shell + way;
    int start = batch.find(p, next, way);
    int end = start + (int) Math.min(batch.count - start, most);
    int crossed =
        p.slab < stopSlab
            ? cross(start, end, 1, stopSlab)
            : cross(start, end, stopHeight, stopSlab);
    Stepper.enterShell(p, next + (long) way * crossed, outward);
    return crossed;
  }

  private int cross(int start, int end, double ceiling, double stopSlab) {
    boolean corrected = p.grid.corrected;
    double toExit = 1 + way * p.grid.faces.unit;
    double tau = p.tau;
    double psi = p.psi;
    int afterRun = start;
    int i = start;
    for (; i < end && (!corrected || batch.radialSpeed[i] > batch.slowest); i++) {
      double kTau = corrected ? p.rootEnergy * batch.inverseLapse[i] : p.kTau;
      double kPsi = corrected ? p.angularMomentum * batch.inverseRadius[i] : p.kPsi;
      double lambda = corrected ? batch.transit[i] : batch.fullLength[i] / Math.abs(p.kRho);
      double top = halfDt * batch.exitLapse[i];
      double back = halfDphi * (batch.altitude[i] + toExit);
      double farTau = tau + lambda * kTau;
      double farPsi = psi + lambda * kPsi;
      boolean belowTop = farTau < ceiling * top;
      boolean betweenSides = Math.abs(farPsi) < back;
      if (belowTop && betweenSides) {
        tau = farTau;
        psi = farPsi;
        continue;
      }
      double kRho = corrected ? way * batch.radialSpeed[i] : p.kRho;
      boolean done =
          belowTop
              ? angularRun(i, farTau, farPsi, ceiling * top, back, kTau, kRho, kPsi)
              : betweenSides && timeRun(i, farTau, farPsi, top, back, kTau, kRho, kPsi, stopSlab);
      if (!done) {
        break;
      }
      tau = p.tau;
      psi = p.psi;
      afterRun = i + 1;
    }
    if (corrected && i > afterRun) {
      p.aim(batch.altitude[i - 1], way > 0);
    }
    p.tau = tau;
    p.psi = psi;
    return i - start;
  }

  // Each run rewrites the line in the block nearest to its far point, as RunJumper does, and slides
  // along it to the far face. It holds if it meets that face inside the block, with no turn before.

  private boolean angularRun(
      int i,
      double tau,
      double psi,
      double top,
      double back,
      double kTau,
      double kRho,
      double kPsi) {
    double tanAlpha = spread / batch.fullLength[i];
    double fromAxis = back / tanAlpha;
    double each = 2 * SmallAngles.atan(tanAlpha);
    double count = Math.rint(SmallAngles.atan(psi * (tanAlpha / back)) * (1 / each));
    double sin = SmallAngles.sin(count * each);
    double cosm1 = SmallAngles.cosm1(count * each);
    double newKRho = kRho + (cosm1 * kRho + sin * kPsi);
    double newKPsi = kPsi + (cosm1 * kPsi - sin * kRho);
    double overshoot = (cosm1 * fromAxis + sin * psi) / newKRho;
    double newTau = tau - overshoot * kTau;
    double newPsi = psi + (cosm1 * psi - sin * fromAxis) - overshoot * newKPsi;
    if (!(newKRho * way > 0 && newTau < top && Math.abs(newPsi) < back)) {
      return false;
    }
    p.sector += count;
    return accept(newTau, newPsi, kTau, newKRho, newKPsi);
  }

  private boolean timeRun(
      int i,
      double tau,
      double psi,
      double top,
      double back,
      double kTau,
      double kRho,
      double kPsi,
      double stopSlab) {
    double tanhBeta = batch.rise[i] / batch.fullLength[i];
    double fromAxis = top / tanhBeta;
    double each = 2 * SmallAngles.atanh(tanhBeta);
    double count = Math.rint(SmallAngles.atanh(tau * (tanhBeta / top)) * (1 / each));
    double sinh = SmallAngles.sinh(count * each);
    double coshm1 = SmallAngles.coshm1(count * each);
    double newKRho = kRho + (coshm1 * kRho - sinh * kTau);
    double newKTau = kTau + (coshm1 * kTau - sinh * kRho);
    double overshoot = (coshm1 * fromAxis - sinh * tau) / newKRho;
    double newTau = tau + (coshm1 * tau - sinh * fromAxis) - overshoot * newKTau;
    double newPsi = psi - overshoot * kPsi;
    boolean inside = Math.abs(newTau) < top && Math.abs(newPsi) < back;
    if (!(newKRho * way > 0 && inside && p.slab + count < stopSlab)) {
      return false;
    }
    p.slab += count;
    return accept(newTau, newPsi, newKTau, newKRho, kPsi);
  }

  private boolean accept(double tau, double psi, double kTau, double kRho, double kPsi) {
    p.tau = tau;
    p.psi = psi;
    p.kTau = kTau;
    p.kRho = kRho;
    p.kPsi = kPsi;
    return true;
  }
}
