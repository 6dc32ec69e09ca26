package lattice.spacetime;

import lattice.internal.RisingRoot;

/** Finds the phase of a radial geodesic at a given time, starting from the last one it found. */
final class PhaseFinder extends RisingRoot {
  private final Motion motion;
  private final double rootEnergy;
  private final boolean retarded;
  private final double lastPhase;
  private double phase;
  private double time;
  private double rate;
  private double target;

  /** Starts at {@code phase}, whose retarded or proper time is {@code time}. */
  PhaseFinder(RadialFall fall, boolean retarded, double phase, double time, double lastPhase) {
    motion = fall.motion();
    rootEnergy = Math.sqrt(fall.energy());
    this.retarded = retarded;
    this.lastPhase = lastPhase;
    this.phase = phase;
    this.time = time;
    rate = rateAt(phase);
  }

  double phaseAt(double newTime) {
    double step = (newTime - time) / rate;
    if (Math.abs(step) <= 2e-16 * phase) {
      return phase;
    }
    // Time grows as the cube of the phase in a flat universe, and no slower in an open one.
    double ratio = step / phase;
    double guess =
        phase * (Math.abs(ratio) < 0.1 ? 1 + ratio * (1 - ratio) : Math.cbrt(1 + 3 * ratio));
    target = newTime;
    double scale = retarded ? 1e-3 : 1e-60; // only proper times matter deep inside the horizon
    return step > 0 ? solve(phase, lastPhase, guess, scale) : solve(0, phase, guess, scale);
  }

  @Override
  protected double value(double p) {
    // A sum that returns from far ahead has lost its digits, so such points are not built on.
    double at = retarded ? motion.retardedTime(p, phase, time) : motion.properTime(p, phase, time);
    slope = rateAt(p);
    if (Math.abs(at - target) <= Math.abs(time - target)) {
      phase = p;
      time = at;
      rate = slope;
    }
    return at - target;
  }

  private double rateAt(double p) {
    return retarded ? motion.rate(p) / (rootEnergy + motion.velocity(p)) : motion.rate(p);
  }
}
