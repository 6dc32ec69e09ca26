package lattice.regge;

import lattice.cosmology.Cell;
import lattice.spacetime.Photon;
import lattice.spacetime.Schwarzschild;
import lattice.spacetime.Worldline;
import lattice.tracing.Event;
import lattice.tracing.Outcome;
import lattice.tracing.Tracer;

/** Finds a ray's events on the grid, and translates between the cell's units and the grid's. */
final class ReggeFlight implements Tracer.Flight {
  /** No ray that doubles can tell from the critical one winds even half as far (rad). */
  private static final double MOST_WINDING = 100;

  private final ReggeGrid grid;
  private final WorkMeter meter = new WorkMeter();
  private final Race race;
  private Cell cell;

  /** The cell's R. */
  private double unit;

  /** The radius, in R, at which Schwarzschild time equals retarded time. */
  private double origin;

  private boolean awaitsSighting;

  /** Why the ray could not be put on the grid; null if it is on it. */
  private Outcome offGrid;

  ReggeFlight(ReggeGrid grid) {
    this.grid = grid;
    race = new Race(grid, meter);
  }

  @Override
  public void enter(Cell newCell, Photon photon, boolean launch) {
    unit = newCell.geometry().schwarzschildRadius();
    double r = photon.radius() / unit;
    offGrid =
        r > grid.outermostRadius()
            ? Outcome.RADIUS_OVERFLOW
            : !launch && r < 1 + grid.dr() ? Outcome.CAPTURED : null;
    if (offGrid != null) {
      return;
    }
    if (!newCell.equals(cell)) {
      cell = newCell;
      origin = r;
      startShells(photon, launch);
    }
    double t = time(photon.retardedTime(), photon.radius());
    double epsilon = photon.frequencyAtInfinity();
    double j = photon.angularMomentum() / unit;
    race.ray.launch(t, r, 0, epsilon * epsilon, j, photon.radialRate() >= 0);
    race.start(t);
    awaitsSighting = !launch;
    double farthest = race.boundary.particle.radius();
    double nearest = Math.min(Math.max(Math.abs(j) / epsilon, 2), r);
    meter.expect(new WorkForecast(grid, nearest, farthest, race.boundary.particle.excess), launch);
  }

  /** After a change of mass there is no earlier path on this grid: the continuum one is joined. */
  private void startShells(Photon photon, boolean launch) {
    Worldline boundary = cell.boundary();
    Worldline observer = cell.observer();
    if (launch) {
      start(race.boundary, boundary, boundary.startTime(), boundary.startRadius());
      start(race.observer, observer, observer.startTime(), observer.startRadius());
    } else {
      start(race.boundary, boundary, photon.retardedTime(), photon.radius());
      double u = firstOnGrid(observer.follow(), photon);
      start(race.observer, observer, u, observer.follow().moveTo(u).radius());
    }
  }

  private void start(Walker walker, Worldline worldline, double retardedTime, double r) {
    walker.launch(time(retardedTime, r), r / unit, 1, -worldline.fall().binding(), 0, true);
  }

  /** A retarded time at which the observer is on the grid, at or soon after the photon's entry. */
  private double firstOnGrid(Worldline.Follower observer, Photon entry) {
    double innermost = unit * (1 + grid.dr());
    double entryTime = time(entry.retardedTime(), entry.radius());
    double early = entry.retardedTime();
    double step = entry.radius();
    boolean bracketed = false;
    while (step > 1e-9 * entry.radius()) {
      double u = early + step;
      double r = observer.moveTo(u).radius();
      if (r < innermost || time(u, r) < entryTime) {
        early = u;
      } else {
        bracketed = true;
      }
      step *= bracketed ? 0.5 : 2;
    }
    return early + 2 * step;
  }

  @Override
  public Event next() {
    if (offGrid != null) {
      return Event.end(offGrid);
    }
    Particle ray = race.ray.particle;
    while (!ray.captured) {
      if (Math.abs(ray.angle()) > MOST_WINDING) {
        return Event.end(Outcome.PHOTON_SPHERE);
      }
      if (race.now() + ray.radius() + race.boundary.particle.radius() > grid.latestTime()) {
        return Event.end(Outcome.RADIUS_OVERFLOW);
      }
      Walker overtaken = race.step(awaitsSighting);
      if (race.observer.equals(overtaken)) {
        awaitsSighting = false;
        return Event.sighting(photon(), velocity(overtaken.particle));
      } else if (overtaken != null) {
        return race.observer.particle.radius() > ray.radius() * (1 + 1e-9)
            ? Event.end(Outcome.OBSERVER_LEFT)
            : Event.exit(photon(), velocity(overtaken.particle));
      }
    }
    return Event.end(Outcome.CAPTURED);
  }

  @Override
  public double progress(long crossed, long left) {
    return meter.share(left);
  }

  /** Schwarzschild time, in R, of an event in the cell's units. */
  private double time(double retardedTime, double r) {
    return retardedTime / unit + Schwarzschild.UNIT.tortoiseDistance(origin, r / unit);
  }

  private Photon photon() {
    Particle ray = race.ray.particle;
    double r = ray.radius();
    double u = race.now() - Schwarzschild.UNIT.tortoiseDistance(origin, r);
    double sideways = grid.corrected ? ray.angularMomentum / r : Math.abs(ray.kPsi);
    return Photon.inFrame(cell.geometry(), u * unit, r * unit, 0, ray.radialVelocity(), sideways);
  }

  /** dr/dτ of the boundary or the observer. */
  private static double velocity(Particle shell) {
    return shell.radialVelocity() * Math.sqrt(shell.altitude() / shell.radius());
  }
}
