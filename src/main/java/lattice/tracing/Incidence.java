package lattice.tracing;

import lattice.internal.Require;

/** The direction in which a ray crosses a boundary, in the boundary's own frame. Immutable. */
public final class Incidence {
  private final double cos;
  private final double sin;
  private final double twist;

  private Incidence(double cos, double sin, double twist) {
    this.cos = cos;
    this.sin = sin;
    this.twist = twist;
  }

  /** The direction with these components along the boundary's normal and along the boundary. */
  public static Incidence of(double normal, double tangential) {
    double length = Math.sqrt(normal * normal + tangential * tangential);
    Require.above("length of the direction", length, 0);
    return new Incidence(Math.abs(normal) / length, Math.abs(tangential) / length, 0);
  }

  /** This direction, with the orbital plane turned about the ray by {@code angle} (rad). */
  public Incidence withTwist(double angle) {
    return new Incidence(cos, sin, Require.finite("twist", angle));
  }

  /** The cosine of the angle to the normal. */
  public double cos() {
    return cos;
  }

  /** Its sine: about the impact parameter over the cell's radius. */
  public double sin() {
    return sin;
  }

  /** The angle from the old orbital plane to the new one (rad). */
  public double twist() {
    return twist;
  }

  @Override
  public String toString() {
    return "Incidence at "
        + Require.brief(Math.atan2(sin, cos))
        + " rad to the normal, twisted by "
        + Require.brief(twist)
        + " rad";
  }
}
