package lattice.spacetime;

import lattice.internal.Require;

/**
 * Light at one event. Its wave vector is held as the frequency at infinity ε = f dt/dλ, the radial
 * rate dr/dλ and the angular momentum J = r² dφ/dλ. A local frame is named by its radial velocity
 * dr/dτ: 0 is the static frame.
 */
public final class Photon {
  private final Schwarzschild geometry;
  private final double retardedTime;
  private final double radius;
  private final double frequencyAtInfinity;
  private final double radialRate;
  private final double angularMomentum;

  private Photon(
      Schwarzschild geometry, double u, double r, double epsilon, double rate, double j) {
    this.geometry = geometry;
    retardedTime = u;
    radius = r;
    frequencyAtInfinity = epsilon;
    radialRate = rate;
    angularMomentum = j;
  }

  /**
   * Light of unit frequency at {@code r}, at {@code angle} (rad) from outward in the static frame.
   */
  public static Photon launch(Schwarzschild geometry, double r, double angle) {
    Require.given("geometry", geometry).requireStatic("radius", r);
    Require.finite("angle", angle);
    return inFrame(geometry, 0, r, 0, Math.cos(angle), Math.sin(angle));
  }

  /**
   * Light with the given outward and sideways wave numbers in a local frame at event (u, r). It is
   * null by construction.
   */
  public static Photon inFrame(
      Schwarzschild geometry,
      double u,
      double r,
      double velocity,
      double outward,
      double sideways) {
    double f = geometry.f(r);
    double rootEnergy = Math.sqrt(f + velocity * velocity);
    double frequency = Math.sqrt(outward * outward + sideways * sideways);
    double drift = velocity * sideways;
    // The conjugate form, for when the frame and the light move in opposite directions.
    double epsilon =
        velocity * outward < 0
            ? (f * frequency * frequency + drift * drift)
                / (rootEnergy * frequency - velocity * outward)
            : rootEnergy * frequency + velocity * outward;
    return new Photon(
        geometry, u, r, epsilon, rootEnergy * outward + velocity * frequency, r * sideways);
  }

  /** Light with the given constants of motion and dr/dλ at event (u, r). For tracers. */
  public static Photon of(
      Schwarzschild geometry, double u, double r, double epsilon, double radialRate, double j) {
    return new Photon(geometry, u, r, epsilon, radialRate, j);
  }

  /** The geometry that it moves in. */
  public Schwarzschild geometry() {
    return geometry;
  }

  /** u = t − ∫dr/f, counted from the launch. */
  public double retardedTime() {
    return retardedTime;
  }

  /** r. */
  public double radius() {
    return radius;
  }

  /** ε, the square root of the paper's E for the photon. */
  public double frequencyAtInfinity() {
    return frequencyAtInfinity;
  }

  /** dr/dλ. */
  public double radialRate() {
    return radialRate;
  }

  /** J. */
  public double angularMomentum() {
    return angularMomentum;
  }

  /** The frequency that an observer here measures, whose dr/dτ is {@code velocity}. */
  public double frequency(double velocity) {
    double f = geometry.f(radius);
    double chase = velocity * radialRate;
    double still = Math.sqrt(f + velocity * velocity) * frequencyAtInfinity;
    if (chase <= 0) {
      return (still - chase) / f;
    }
    // The conjugate form: the direct one cancels when the observer chases the light.
    double drift = velocity * angularMomentum / radius;
    return (frequencyAtInfinity * frequencyAtInfinity + drift * drift) / (still + chase);
  }

  /** The outward wave number that the same observer measures. The sideways one is J/r. */
  public double outwardWaveNumber(double velocity) {
    double f = geometry.f(radius);
    double rootEnergy = Math.sqrt(f + velocity * velocity);
    if (velocity * radialRate <= 0) {
      return (rootEnergy * radialRate - velocity * frequencyAtInfinity) / f;
    }
    double sideways = rootEnergy * angularMomentum / radius;
    return (frequencyAtInfinity - sideways)
        * (frequencyAtInfinity + sideways)
        / (rootEnergy * radialRate + velocity * frequencyAtInfinity);
  }

  @Override
  public String toString() {
    return "Photon at r = "
        + Require.brief(radius)
        + ": frequency at infinity "
        + Require.brief(frequencyAtInfinity)
        + ", dr/dlambda = "
        + Require.brief(radialRate)
        + ", J = "
        + Require.brief(angularMomentum);
  }
}
