package lattice.spacetime;

import org.apache.commons.math3.util.FastMath;

/**
 * Radial fall with Λ = 0 in closed form. The phase is Kepler's universal variable, dτ = 2r dp, so
 * that one set of formulas passes through E = 1 and through maximum expansion without cancelling.
 */
final class KeplerMotion implements Motion {
  private final double radius;
  private final double binding;
  private final double root;
  private final double rootEnergy;
  private final double lastPhase;

  /** {@code binding} is 1 − E. */
  KeplerMotion(double schwarzschildRadius, double binding) {
    this.radius = schwarzschildRadius;
    this.binding = binding;
    root = Math.sqrt(Math.abs(binding));
    rootEnergy = Math.sqrt(1 - binding);
    lastPhase = binding > 0 ? Math.PI / root - phase(radius) : phase(2 * RadialFall.LARGEST_RADIUS);
  }

  /** √(r/R). */
  private double sine(double p) {
    if (binding == 0) {
      return p;
    }
    return (binding > 0 ? Math.sin(root * p) : FastMath.sinh(root * p)) / root;
  }

  /** The derivative of {@link #sine}. */
  private double cosine(double p, double sine) {
    if (binding == 0) {
      return 1;
    }
    return binding > 0 ? Math.cos(root * p) : Math.sqrt(1 - binding * sine * sine);
  }

  private double age(double p, double sine, double cosine) {
    double z = 4 * binding * p * p;
    if (Math.abs(z) > 1) {
      return radius * (p - sine * cosine) / binding;
    }
    double series = 1; // Stumpff's c₃, times 6
    for (int n = 19; n > 3 && z != 0; n -= 2) {
      series = 1 - z * series / (n * (n - 1));
    }
    return 2.0 / 3 * radius * p * p * p * series;
  }

  @Override
  public double radius(double phase) {
    double sine = sine(phase);
    return radius * sine * sine;
  }

  @Override
  public double velocity(double phase) {
    double sine = sine(phase);
    return cosine(phase, sine) / sine;
  }

  @Override
  public double rate(double phase) {
    return 2 * radius(phase);
  }

  @Override
  public double phase(double r) {
    double sine = Math.sqrt(r / radius);
    if (binding == 0) {
      return sine;
    }
    // The slack keeps a radius typed as R/(1 − E) at rest: the root would magnify its rounding.
    double x = root * sine;
    return (binding > 0 ? Math.asin(x > 1 - 4e-16 ? 1 : x) : FastMath.asinh(x)) / root;
  }

  @Override
  public double lastPhase() {
    return lastPhase;
  }

  @Override
  public double properTime(double phase, double knownPhase, double knownTime) {
    double sine = sine(phase);
    return age(phase, sine, cosine(phase, sine));
  }

  @Override
  public double retardedTime(double phase, double knownPhase, double knownTime) {
    double sine = sine(phase);
    double cosine = cosine(phase, sine);
    return rootEnergy * (age(phase, sine, cosine) + 2 * radius * phase) - tortoise(sine, cosine);
  }

  @Override
  public double lag(double from, double to) {
    return lag(to) - lag(from);
  }

  private double lag(double p) {
    double sine = sine(p);
    double cosine = cosine(p, sine);
    return binding * age(p, sine, cosine)
        - 2 * (1 - binding) * radius * p
        + rootEnergy * tortoise(sine, cosine);
  }

  /** ∫dr/f plus the logarithm in t(p), whose poles at the past horizon cancel. */
  private double tortoise(double sine, double cosine) {
    return radius * (sine * sine + 2 * Math.log(Math.max(rootEnergy * sine + cosine, 0)));
  }
}
