package lattice.regge;

import lattice.internal.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * One photon or massive particle on a Regge grid around one mass, with lengths and times in R. It
 * starts at φ = 0 and t = 0, which is half-way up a block. It is mutable: each move goes on from
 * the last. A move throws {@link java.util.concurrent.CancellationException} if it is interrupted.
 */
public final class ReggeParticle {
  private static final int MOST_PATH_POINTS = 1_000_000;
  private static final double MOST_WINDING = 200 * Math.PI;

  private final Walker walker;
  private final Particle p;

  private ReggeParticle(ReggeGrid grid, double r, double mass, double outward, double sideways) {
    double f = (Require.given("grid", grid).covered("radius", r) - 1) / r;
    walker = new Walker(grid, new WorkMeter());
    p = walker.particle;
    walker.launch(
        0, r, mass, f * (outward * outward + sideways * sideways) - mass / r, r * sideways, true);
    // Exactly as given: the root that the constants lead to is inexact near a turning point.
    p.kRho = outward;
  }

  /** Light with k = (1, cos θ, sin θ) at radius {@code r}; θ (rad) is measured from outward. */
  public static ReggeParticle light(ReggeGrid grid, double r, double angle) {
    Require.finite("angle", angle);
    return new ReggeParticle(grid, r, 0, Math.cos(angle), Math.sin(angle));
  }

  /**
   * A massive particle at radius {@code r}, with the 4-velocity components dρ/ds and dψ/ds. A
   * radial one with the paper's E has (dρ/ds)² = E/f − 1.
   */
  public static ReggeParticle massive(ReggeGrid grid, double r, double rhoDot, double psiDot) {
    Require.within("rho dot", rhoDot, -1e6, 1e6);
    Require.within("psi dot", psiDot, -1e6, 1e6);
    return new ReggeParticle(grid, r, 1, rhoDot, psiDot);
  }

  /** Shifts it within its block in time: −1 is the bottom face, 0 half-way and 1 the top face. */
  public ReggeParticle atHeight(double height) {
    p.tau = Require.within("height", height, -1, 1) * p.block.top(p.rho);
    return this;
  }

  /** Moves into the next block, and returns the face that it left by. */
  public Face step() {
    if (p.captured) {
      throw new IllegalStateException("The particle is captured, and has no next block");
    }
    Face face = Stepper.approach(p, 1);
    Stepper.cross(p, face);
    return face;
  }

  /** Moves on to Schwarzschild time {@code t}, or until it is captured. */
  public ReggeParticle advanceTo(double t) {
    walker.advanceTo(future(t));
    return this;
  }

  /**
   * Moves on until it enters the shell of blocks that holds radius {@code r}, and returns true. It
   * returns false on first crossing a radial face away from that shell, so after a climb that falls
   * short, {@link #radius} is the inner radius of the highest block reached. It also gives up after
   * a hundred orbits, or if it is captured.
   */
  public boolean advanceToRadius(double r) {
    long target = p.grid.faces.shellAt(p.grid.covered("radius", r) - 1);
    double startAngle = p.angle();
    double until = p.time();
    double span = p.radius();
    while (p.shell != target && !p.captured && until < p.grid.latestTime()) {
      until = Math.min(until + span, p.grid.latestTime());
      span *= 2;
      if (walker.advance(until, target) || Math.abs(p.angle() - startAngle) > MOST_WINDING) {
        break;
      }
    }
    return p.shell == target;
  }

  /**
   * Moves on to time {@code t}, and returns its path at evenly spaced times, both ends included.
   * The path stops if the particle is captured. Columns: Schwarzschild {@code t}, {@code r} and
   * {@code phi}; {@code x} and {@code y} in the orbital plane; {@code tau_dot}, {@code rho_dot} and
   * {@code psi_dot} in the block.
   */
  public Table path(double t, int points) {
    Require.within("points", points, 2, MOST_PATH_POINTS);
    double start = p.time();
    double span = future(t) - start;
    Table path = Table.create("Regge path");
    for (String name : new String[] {"t", "r", "phi", "x", "y", "tau_dot", "rho_dot", "psi_dot"}) {
      path.addColumns(DoubleColumn.create(name));
    }
    for (int i = 0; i < points && (i == 0 || !p.captured); i++) {
      walker.advanceTo(start + span * i / (points - 1));
      double r = p.radius();
      double phi = p.angle();
      double[] row = {
        p.time(), r, phi, r * Math.cos(phi), r * Math.sin(phi), p.kTau, p.kRho, p.kPsi
      };
      for (int column = 0; column < row.length; column++) {
        path.doubleColumn(column).append(row[column]);
      }
    }
    return path;
  }

  private double future(double t) {
    double slack = 1e-12 * (Math.abs(t) + p.grid.dt);
    if (!(t + slack >= p.time() && t <= p.grid.latestTime())) {
      throw Require.refusal(
          "time",
          t,
          "from " + Require.brief(p.time()) + " (now) to " + Require.brief(p.grid.latestTime()));
    }
    return t;
  }

  /** Schwarzschild t. */
  public double time() {
    return p.time();
  }

  /** Schwarzschild r, interpolated between the faces of its block. */
  public double radius() {
    return p.radius();
  }

  /** φ (rad), counting whole turns. */
  public double angle() {
    return p.angle();
  }

  /** (τ, ρ, ψ) in its block. */
  public double[] position() {
    return new double[] {p.tau, p.rho, p.psi};
  }

  /** The tangent vector's (τ, ρ, ψ) components in its block. */
  public double[] velocity() {
    return new double[] {p.kTau, p.kRho, p.kPsi};
  }

  /** The block that it is in. */
  public ReggeBlock block() {
    return new ReggeBlock(p.grid, p.shell);
  }

  /** Whether it has reached the grid's innermost face, where it stays. */
  public boolean captured() {
    return p.captured;
  }

  @Override
  public String toString() {
    return (p.mass == 0 ? "Photon" : "Massive particle")
        + (p.captured ? " captured" : "")
        + " at t = "
        + Require.brief(time())
        + ", r = "
        + Require.brief(radius())
        + ", phi = "
        + Require.brief(angle())
        + ", with tangent ("
        + Require.brief(p.kTau)
        + ", "
        + Require.brief(p.kRho)
        + ", "
        + Require.brief(p.kPsi)
        + ")";
  }
}
