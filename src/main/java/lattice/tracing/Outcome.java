package lattice.tracing;

import java.util.Locale;

/** How a ray ended. Its sightings up to then are kept. Later releases may add outcomes. */
public enum Outcome {
  /** It went as far as the survey asked. */
  COMPLETED("went as far as asked"),
  /** It fell into a mass. In a closed universe every ray does, as the cells collapse. */
  CAPTURED("fell into a mass"),
  /** It winds onto the photon sphere, and rounding would decide whether it escapes. */
  PHOTON_SPHERE("winds onto the photon sphere"),
  /** A cell's boundary lay beyond its cosmological horizon, or inside its black hole's. */
  BEYOND_HORIZON("met a cell whose boundary lies beyond a horizon"),
  /** The observer, who has more energy than the boundary, overtook it. */
  OBSERVER_LEFT("has no observer: the observer overtook the boundary"),
  /** The cell outgrew the greatest radius that the tracer can follow. */
  RADIUS_OVERFLOW("met a cell too large to represent"),
  /** The beam grew too wide to represent. */
  BEAM_OVERFLOW("has a beam too wide to represent"),
  /** It crossed all the cells allowed before it reached the survey's redshift. */
  CELL_LIMIT("ran out of cells before the redshift asked for"),
  /** The survey was interrupted. */
  INTERRUPTED("was interrupted");

  private final String meaning;

  Outcome(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  /** The name in tables and messages, such as "captured". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
