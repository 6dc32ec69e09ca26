package lattice.regge;

/** Drives one particle across the grid until a given time or shell. */
final class Walker {
  final Particle particle;
  private final WorkMeter meter;
  private final ShellSweeper sweeper;

  Walker(ReggeGrid grid, WorkMeter meter) {
    particle = new Particle(grid);
    this.meter = meter;
    sweeper = grid.jumps && !grid.faces.grow ? new ShellSweeper(particle) : null;
  }

  /** Starts the particle at (t, r), with rest mass 0 or 1, E − m² and J. */
  void launch(double t, double r, double mass, double excess, double j, boolean outward) {
    particle.setConstants(mass, excess, j);
    particle.place(t, r);
    particle.aim(r - 1, outward);
    if (sweeper != null) {
      sweeper.reset();
    }
  }

  /** Moves on to time {@code t}, unless the particle is already there or is captured first. */
  void advanceTo(double t) {
    advance(t, -1);
  }

  /**
   * As {@link #advanceTo}. Given a {@code target} shell, it also stops on entering that shell, or
   * on crossing a radial face away from it, and then returns true.
   */
  boolean advance(double t, long target) {
    Particle p = particle;
    if (p.time() >= t) {
      return false;
    }
    double stopSlab = Math.rint(t / p.grid.dt);
    double stopHeight = 2 * (t / p.grid.dt - stopSlab);
    while (!p.captured) {
      meter.tick();
      boolean lastSlab = p.slab >= stopSlab;
      double ceiling = lastSlab ? stopHeight : 1;
      if (p.grid.jumps) {
        RunJumper.jump(p, stopSlab - p.slab, ceiling);
      }
      Face face = Stepper.approach(p, ceiling);
      if (face == Face.OUTER || face == Face.INNER) {
        boolean outward = face == Face.OUTER;
        long between = target < 0 ? Long.MAX_VALUE : (target - p.shell) * (outward ? 1 : -1) - 1;
        if (sweeper != null && between > 0 && p.shell > ShellBatch.LOWEST_SHELL) {
          int swept = sweeper.sweep(outward, between, stopSlab, stopHeight);
          meter.addShells(swept);
          between -= swept;
        } else {
          Stepper.cross(p, face);
        }
        if (between <= 0) {
          return true;
        }
      } else if (face == Face.TOP && lastSlab) {
        return false;
      } else {
        Stepper.cross(p, face);
      }
    }
    return false;
  }
}
