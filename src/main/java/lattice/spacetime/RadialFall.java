package lattice.spacetime;

import lattice.internal.Require;

/**
 * A radial timelike geodesic, (dr/dτ)² = E − 1 + R/r + Λr²/3, as followed by a cell's boundary, a
 * source or an observer. E is the squared energy per unit mass. Proper time τ counts from r = 0.
 */
public final class RadialFall {
  /** The greatest radius that the engine follows, so that squares and cubes stay finite. */
  public static final double LARGEST_RADIUS = 1e100;

  private static final double LARGEST_ENERGY = 1e6;
  private static final double EARLIEST_TIME = 1e-100;

  private final Schwarzschild geometry;
  private final double binding;
  private final Motion motion;

  private RadialFall(Schwarzschild geometry, double binding) {
    this.geometry = geometry;
    this.binding = binding;
    motion =
        geometry.lambda() == 0
            ? new KeplerMotion(geometry.schwarzschildRadius(), binding)
            : new DeSitterMotion(geometry, binding);
  }

  /** The geodesic with this E in the paper's cell, R = 1 and Λ = 0. */
  public static RadialFall of(double energy) {
    if (!(1 - energy < 1 && energy <= LARGEST_ENERGY)) {
      throw Require.refusal(
          "energy", energy, "above 0 and at most " + Require.show(LARGEST_ENERGY));
    }
    return ofBinding(Schwarzschild.UNIT, 1 - energy);
  }

  /** The geodesic with E = 1 − {@code binding}, which keeps its digits when E is near 1. */
  public static RadialFall ofBinding(Schwarzschild geometry, double binding) {
    Require.given("geometry", geometry);
    if (!(binding < 1 && Double.isFinite(binding))) {
      throw Require.refusal("energy", 1 - binding, "finite and above 0");
    }
    if (binding > 0 && geometry.lambda() > 0) {
      throw Require.refusal(
          "lambda",
          geometry.lambda(),
          "0 when E is below 1 (E = " + Require.show(1 - binding) + ")");
    }
    return new RadialFall(geometry, binding);
  }

  Motion motion() {
    return motion;
  }

  /** The geometry that it falls in. */
  public Schwarzschild geometry() {
    return geometry;
  }

  /** E. */
  public double energy() {
    return 1 - binding;
  }

  /** 1 − E: positive if the geodesic falls back. */
  public double binding() {
    return binding;
  }

  /** R/(1 − E), or infinity if the geodesic escapes. */
  public double maximumRadius() {
    return binding > 0 ? geometry.schwarzschildRadius() / binding : Double.POSITIVE_INFINITY;
  }

  /** The proper time at the greatest radius, or infinity if the geodesic escapes. */
  public double timeOfMaximum() {
    return binding > 0
        ? Math.PI / 2 * maximumRadius() / Math.sqrt(binding)
        : Double.POSITIVE_INFINITY;
  }

  /** |dr/dτ| at radius {@code r}, in units of c. */
  public double speed(double r) {
    reached("radius", Require.above("radius", r, 0));
    double pull = geometry.schwarzschildRadius() / r - binding;
    return Math.sqrt(Math.max(0, pull + geometry.lambda() * r * r / 3));
  }

  /** The proper time at which it climbs through radius {@code r}. */
  public double properTime(double r) {
    return motion.properTime(motion.phase(reached("radius", r)), 0, 0);
  }

  /** The radius at proper time {@code tau}, on the way up or down. */
  public double radius(double tau) {
    return tau == 0 ? 0 : motion.radius(phaseAt(tau));
  }

  /** dr/dτ at proper time {@code tau}: negative after the greatest radius. */
  public double velocity(double tau) {
    if (tau == 2 * timeOfMaximum() && binding > 0) {
      throw Require.refusal("proper time", tau, "below " + Require.show(tau) + ", where r = 0");
    }
    return motion.velocity(phaseAt(tau));
  }

  /** The Schwarzschild time that it takes to climb between two radii outside the horizon. */
  public double schwarzschildTime(double from, double to) {
    double start = motion.phase(reached("radius", geometry.requireStatic("radius", from)));
    double end = motion.phase(reached("radius", geometry.requireStatic("radius", to)));
    double atStart = motion.retardedTime(start, start, 0);
    return motion.retardedTime(end, start, atStart) - atStart + geometry.tortoiseDistance(from, to);
  }

  private double phaseAt(double tau) {
    Require.within(
        "proper time", tau, EARLIEST_TIME, Math.min(2 * timeOfMaximum(), Double.MAX_VALUE));
    double phase = phaseAt(tau, 1, motion.properTime(1, 0, 0));
    if (motion.radius(phase) > LARGEST_RADIUS) {
      throw Require.refusal(
          "proper time", tau, "at most " + Require.show(properTime(LARGEST_RADIUS)));
    }
    return phase;
  }

  /** The phase at proper time {@code tau}, searching from a known phase and its time. */
  double phaseAt(double tau, double knownPhase, double knownTime) {
    double last = binding > 0 ? Math.PI / Math.sqrt(binding) : motion.phase(2 * LARGEST_RADIUS);
    return new PhaseFinder(this, false, knownPhase, knownTime, last).phaseAt(tau);
  }

  /** Returns {@code r} if the geodesic gets there. */
  double reached(String name, double r) {
    double most = Math.min(maximumRadius(), LARGEST_RADIUS);
    if (!(r >= 0 && r <= most * (1 + 1e-14))) {
      throw Require.refusal(name, r, "from 0 to " + Require.show(most));
    }
    return r;
  }

  @Override
  public String toString() {
    String fate = binding > 0 ? "turns at r = " + Require.brief(maximumRadius()) : "escapes";
    return "Radial fall: E = " + Require.show(energy()) + ", " + fate;
  }
}
