package lattice.regge;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Moves the ray, the boundary and the observer in step, and stops where the ray overtakes one. */
final class Race {
  /** In radii of the ray. A chord this short dips only 10⁻⁷ of the radius inside a shell. */
  private static final double SHORTEST_STEP = 1e-3;

  private static final int MOST_HALVINGS = 30;

  final Walker ray;
  final Walker boundary;
  final Walker observer;
  private final List<Walker> walkers;

  /** The walkers' states at {@link #now}. */
  private final List<Particle> saved;

  private double now;

  Race(ReggeGrid grid, WorkMeter meter) {
    ray = new Walker(grid, meter);
    boundary = new Walker(grid, meter);
    observer = new Walker(grid, meter);
    walkers = List.of(ray, boundary, observer);
    saved = List.of(new Particle(grid), new Particle(grid), new Particle(grid));
  }

  /** Brings the boundary and the observer up to the time at which the ray starts. */
  void start(double t) {
    advanceTo(t);
    now = t;
  }

  /** Schwarzschild time. */
  double now() {
    return now;
  }

  /** Takes one step. Returns the walker that the ray has just overtaken, if there is one. */
  Walker step(boolean watchObserver) {
    boolean insideObserver = watchObserver && lead(observer) <= 0;
    double gap = Math.abs(lead(boundary));
    if (watchObserver) {
      gap = Math.min(gap, Math.abs(lead(observer)));
    }
    // Nothing moves faster than dr/dt = 1, so a gap takes at least half its width to close.
    double until = now + Math.max(gap / 2, SHORTEST_STEP * ray.particle.radius());
    until = Math.max(until, Math.nextUp(now));
    for (int i = 0; i < walkers.size(); i++) {
      saved.get(i).copyFrom(walkers.get(i).particle);
    }
    advanceTo(until);
    Walker overtaken = null;
    if (lead(boundary) > 0) {
      overtaken = boundary;
      until = meet(boundary, until);
    }
    if (insideObserver && lead(observer) > 0) {
      overtaken = observer;
      until = meet(observer, until);
    }
    now = until;
    return overtaken;
  }

  /** Takes everything back to when the ray drew level with a shell that it now leads. */
  private double meet(Walker shell, double until) {
    UnivariateFunction leadAt =
        t -> {
          for (int i = 0; i < walkers.size(); i++) {
            walkers.get(i).particle.copyFrom(saved.get(i));
          }
          advanceTo(t);
          return lead(shell);
        };
    // A ray that has just entered is level with the boundary: look for where it is well inside.
    double inside = now;
    double outside = until;
    double level = -1e-13 * ray.particle.radius();
    if (leadAt.value(now) > level) {
      for (int i = 0; i < MOST_HALVINGS; i++) {
        double middle = now + (outside - now) / 2;
        if (!(leadAt.value(middle) > 0)) {
          inside = middle;
          break;
        }
        outside = middle;
      }
    }
    double time =
        inside < outside && leadAt.value(inside) < 0
            ? new BrentSolver(0x1p-52, 0x1p-52 * ray.particle.radius(), 0)
                .solve(500, leadAt, inside, outside)
            : outside;
    leadAt.value(time);
    return time;
  }

  private void advanceTo(double t) {
    for (int i = 0; i < walkers.size(); i++) {
      walkers.get(i).advanceTo(t);
    }
  }

  /** How far outside a shell the ray is. */
  private double lead(Walker shell) {
    return ray.particle.altitude() - shell.particle.altitude();
  }
}
