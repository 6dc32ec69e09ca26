package lattice.spacetime;

import lattice.internal.Require;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Clifton and Ferreira's coordinates (τ, r): τ is the proper time of geodesics that all have the
 * boundary's E, and equals the boundary's own on the boundary.
 *
 * <p>In a closed cell, Schwarzschild time t is 0 at maximum expansion, and the expanding and
 * contracting patches leave a gap between them. Otherwise t is 0 when the boundary passes twice the
 * horizon's radius, or the photon sphere if that lies beyond the cosmological horizon.
 */
public final class CfCoordinates {
  private final RadialFall boundary;
  private final Schwarzschild geometry;
  private final double origin;
  private final double originTime;

  private CfCoordinates(RadialFall boundary) {
    this.boundary = boundary;
    geometry = boundary.geometry();
    double twice = 2 * geometry.horizon();
    double escaping = geometry.f(twice) > 0 ? twice : 1.5 * geometry.schwarzschildRadius();
    origin = closed() ? boundary.maximumRadius() : escaping;
    originTime = closed() ? boundary.timeOfMaximum() : boundary.properTime(origin);
  }

  /** The coordinates of the cell with this boundary. */
  public static CfCoordinates of(RadialFall boundary) {
    return new CfCoordinates(Require.given("boundary", boundary));
  }

  private boolean closed() {
    return boundary.binding() > 0;
  }

  /** t at radius r on the expanding slice through the origin. */
  private double slice(double r) {
    Motion motion = boundary.motion();
    boundary.reached("radius", geometry.requireStatic("radius", r));
    double lag = motion.lag(motion.phase(origin), motion.phase(r));
    return geometry.tortoiseDistance(origin, r) - lag / Math.sqrt(boundary.energy());
  }

  /** Schwarzschild time t at (τ, r). The slice of maximum expansion is the expanding one. */
  public double schwarzschildTime(double tau, double r) {
    double since = Require.finite("cosmological time", tau) - originTime;
    return since / Math.sqrt(boundary.energy()) + (closed() && since > 0 ? -slice(r) : slice(r));
  }

  /** CF time τ at (t, r). Events in the gap have none, and are refused. */
  public double cosmologicalTime(double t, double r) {
    Require.finite("Schwarzschild time", t);
    double edge = gapEdge(r);
    if (Math.abs(t) < edge) {
      throw Require.refusal(
          "Schwarzschild time",
          t,
          "outside the CF gap, |t| < " + Require.show(edge) + " at this radius");
    }
    return originTime + Math.sqrt(boundary.energy()) * (t - (closed() && t > 0 ? edge : slice(r)));
  }

  /** The gap at radius r is |t| &lt; this time. It is 0 in flat and open cells. */
  public double gapEdge(double r) {
    double slice = slice(r);
    return closed() ? Math.max(0, -slice) : 0;
  }

  /** The metric's (τ, r) block at that event; the angular part is r² dΩ². */
  public RealMatrix metric(double tau, double r) {
    Require.finite("cosmological time", tau);
    double speed = boundary.speed(r);
    double mixed = closed() && tau > originTime ? speed : -speed;
    return MatrixUtils.createRealMatrix(new double[][] {{-geometry.f(r), mixed}, {mixed, 1}})
        .scalarMultiply(1 / boundary.energy());
  }

  @Override
  public String toString() {
    return "CF coordinates for E_b = " + Require.show(boundary.energy());
  }
}
