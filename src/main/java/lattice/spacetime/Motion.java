package lattice.spacetime;

/**
 * A radial geodesic as a function of a phase p, which rises from 0 at r = 0 and equals √(r/R)
 * there. Its clocks are the proper time τ and the retarded time u = t − ∫dr/f, which unlike t is
 * finite when the geodesic climbs out through a horizon.
 */
interface Motion {
  double radius(double phase);

  /** dr/dτ. */
  double velocity(double phase);

  /** dτ/dp. */
  double rate(double phase);

  /** The phase at which the geodesic climbs through {@code r}. */
  double phase(double r);

  /** The phase at which it leaves the range that Schwarzschild coordinates or doubles cover. */
  double lastPhase();

  /** τ at {@code phase}, given that it is {@code knownTime} at {@code knownPhase}. */
  double properTime(double phase, double knownPhase, double knownTime);

  /** u at {@code phase}, given that it is {@code knownTime} at {@code knownPhase}. */
  double retardedTime(double phase, double knownPhase, double knownTime);

  /** The change in τ − √E u = ∫dr/(√E + dr/dτ) between two phases. */
  double lag(double from, double to);
}
