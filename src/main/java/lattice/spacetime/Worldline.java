package lattice.spacetime;

/**
 * A radial geodesic placed in time, for tracers. Events are given by the radius r and the retarded
 * time u = t − ∫dr/f, which stays constant along outgoing radial light.
 */
public final class Worldline {
  private final RadialFall fall;
  private final Motion motion;
  private final double startPhase;
  private final double startTime;
  private final double startAge;
  private final double startClock;

  private Worldline(RadialFall fall, double phase, double retardedTime) {
    this.fall = fall;
    motion = fall.motion();
    startPhase = phase;
    startTime = retardedTime;
    startAge = motion.properTime(phase, phase, 0);
    startClock = motion.retardedTime(phase, phase, 0);
  }

  /** The worldline that starts by climbing through radius {@code r} at this retarded time. */
  public static Worldline through(RadialFall fall, double r, double retardedTime) {
    return new Worldline(fall, fall.motion().phase(fall.reached("radius", r)), retardedTime);
  }

  /** The worldline of {@code fall} that starts at {@code r} on the CF slice through (0, inner). */
  public static Worldline onSlice(RadialFall fall, double r, double inner) {
    double phase = fall.motion().phase(fall.reached("radius", r));
    double lag = fall.motion().lag(fall.motion().phase(inner), phase);
    return new Worldline(fall, phase, -lag / Math.sqrt(fall.energy()));
  }

  /**
   * The bound worldline whose E is greater by {@code energyGap}, which turns at the same
   * Schwarzschild time as this one and starts the same proper time before it turns.
   */
  public Worldline lwNeighbour(double energyGap) {
    RadialFall outer = RadialFall.ofBinding(fall.geometry(), fall.binding() - energyGap);
    // Each difference is formed from the gap itself: the half-lives diverge as E tends to 1.
    double logRatio = -Math.log1p(-energyGap / fall.binding());
    double longer = fall.timeOfMaximum() * Math.expm1(1.5 * logRatio);
    double radius = fall.geometry().schwarzschildRadius();
    double angle = Math.PI * radius / Math.sqrt(fall.binding());
    double rootOuter = Math.sqrt(outer.energy());
    double rootGap = energyGap / (rootOuter + Math.sqrt(fall.energy()));
    double later =
        rootOuter * (longer + angle * Math.expm1(0.5 * logRatio))
            + rootGap * (fall.timeOfMaximum() + angle);
    double phase = outer.phaseAt(startAge + longer, 1, outer.motion().properTime(1, 0, 0));
    double clock = outer.motion().retardedTime(phase, 0, 0);
    return new Worldline(outer, phase, startTime - startClock + clock - later);
  }

  /** Its geodesic. */
  public RadialFall fall() {
    return fall;
  }

  /** The radius at which it starts. */
  public double startRadius() {
    return motion.radius(startPhase);
  }

  /** The retarded time at which it starts. */
  public double startTime() {
    return startTime;
  }

  /** The retarded time at its greatest radius, or infinity if it escapes. */
  public double turningTime() {
    return fall.binding() > 0
        ? startTime
            + motion.retardedTime(Math.PI / 2 / Math.sqrt(fall.binding()), 0, 0)
            - startClock
        : Double.POSITIVE_INFINITY;
  }

  /** Its radius when {@code properTime} has passed since the start. */
  public double radiusAfter(double properTime) {
    return motion.radius(fall.phaseAt(startAge + properTime, startPhase, startAge));
  }

  /** The CF time of any event, counted from the start. For worldlines that escape. */
  public double cfTime(double retardedTime, double r) {
    return Math.sqrt(fall.energy()) * (retardedTime - startTime)
        + motion.lag(startPhase, motion.phase(r));
  }

  /** A new follower at the start. */
  public Follower follow() {
    return new Follower();
  }

  /** A point that moves along the worldline. Short moves are quick. Not thread-safe. */
  public final class Follower {
    private final PhaseFinder finder =
        new PhaseFinder(fall, true, startPhase, startClock, motion.lastPhase());
    private double phase = startPhase;

    private Follower() {}

    /** Moves to a retarded time, or to the nearest end of the worldline, and returns itself. */
    public Follower moveTo(double retardedTime) {
      phase = finder.phaseAt(startClock + (retardedTime - startTime));
      return this;
    }

    /** The radius here. */
    public double radius() {
      return motion.radius(phase);
    }

    /** dr/dτ here. */
    public double velocity() {
      return motion.velocity(phase);
    }

    /** The proper time since the start. */
    public double properTime() {
      return motion.properTime(phase, startPhase, startAge) - startAge;
    }
  }
}
