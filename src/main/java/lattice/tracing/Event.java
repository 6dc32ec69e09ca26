package lattice.tracing;

import lattice.spacetime.Photon;

/** What a tracer found next. The cell-to-cell loop decides what follows from it. */
public final class Event {
  enum Kind {
    SIGHTING,
    EXIT,
    END
  }

  final Kind kind;
  final Photon photon;
  final double velocity;
  final BeamMap beam;
  final Outcome outcome;

  private Event(Kind kind, Photon photon, double velocity, BeamMap beam, Outcome outcome) {
    this.kind = kind;
    this.photon = photon;
    this.velocity = velocity;
    this.beam = beam;
    this.outcome = outcome;
  }

  /** The ray overtakes the observer, whose dr/dτ is {@code velocity}. */
  public static Event sighting(Photon photon, double velocity) {
    return new Event(Kind.SIGHTING, photon, velocity, null, null);
  }

  /** The ray overtakes the boundary, whose dr/dτ is {@code velocity}. */
  public static Event exit(Photon photon, double velocity) {
    return new Event(Kind.EXIT, photon, velocity, null, null);
  }

  /** The ray goes no further. */
  public static Event end(Outcome outcome) {
    return new Event(Kind.END, null, 0, null, outcome);
  }

  /** This event with the beam's change since the ray entered the cell. */
  public Event withBeam(BeamMap map) {
    return new Event(kind, photon, velocity, map, outcome);
  }
}
