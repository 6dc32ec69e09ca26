package lattice.tracing;

import java.util.Locale;
import java.util.random.RandomGenerator;

/** The boundary rules that come with the engine. */
enum StandardRule implements BoundaryRule {
  PAPER,
  RANDOM_PLANE,
  RANDOM_IMPACT;

  @Override
  public Incidence enter(Incidence leaving, RandomGenerator random) {
    if (this == PAPER) {
      return leaving;
    }
    double twist = 2 * Math.PI * random.nextDouble();
    if (this == RANDOM_PLANE) {
      return leaving.withTwist(twist);
    }
    double area = random.nextDouble();
    return Incidence.of(Math.sqrt(1 - area), Math.sqrt(area)).withTwist(twist);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
