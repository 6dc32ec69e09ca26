package lattice.tracing;

import java.util.random.RandomGenerator;

/**
 * Where the next mass lies when a ray leaves a cell. The frequency in the boundary's frame is
 * always continuous; a rule chooses the direction of entry.
 */
@FunctionalInterface
public interface BoundaryRule {
  /**
   * The direction in which the ray enters the next cell. Several threads call this at once.
   *
   * @param random the ray's own generator, from {@link Survey#withSeed}
   */
  Incidence enter(Incidence leaving, RandomGenerator random);

  /** The paper's rule: the cells touch where the ray crosses, and all orbits share one plane. */
  static BoundaryRule paper() {
    return StandardRule.PAPER;
  }

  /** The paper's angle of entry, with each mass on a random side. Redshifts are the paper's. */
  static BoundaryRule randomPlane() {
    return StandardRule.RANDOM_PLANE;
  }

  /**
   * Each mass on a random side, and the ray aimed at a uniformly random point of the cell's disc.
   */
  static BoundaryRule randomImpact() {
    return StandardRule.RANDOM_IMPACT;
  }
}
