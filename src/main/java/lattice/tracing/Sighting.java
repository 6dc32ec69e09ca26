package lattice.tracing;

import lattice.internal.Require;

/**
 * A ray overtaking the observer on its way out of a cell: one row of a survey. Lengths are in R.
 */
public final class Sighting {
  // Filled in by the loop, and not changed after it hands the sighting over.
  int ray;
  double angle;
  long cell;
  double observerRadius;
  double flrwRedshift;
  double timeSinceLaunch;
  boolean expanding;
  double mass;
  double sourceFactor;
  double pathFactor;
  double observerFactor;
  double redshift;
  double frequency;
  double angularMomentum;
  boolean hasBeam;
  double luminosityDistance;
  double shear;
  long caustics;

  Sighting() {}

  /** The launch angle (rad). */
  public double angle() {
    return angle;
  }

  /** The number of boundaries crossed, from 1. */
  public long cell() {
    return cell;
  }

  /** r_obs. */
  public double observerRadius() {
    return observerRadius;
  }

  /** z_FLRW: the growth of the boundary's radius since launch, less 1. */
  public double flrwRedshift() {
    return flrwRedshift;
  }

  /** z_LW: the source's frequency over the observer's, less 1. */
  public double redshift() {
    return redshift;
  }

  /** d_A, if the survey is {@link Survey#withDistances}. */
  public double angularDiameterDistance() {
    return luminosityDistance() / (1 + redshift) / (1 + redshift);
  }

  /** d_L, if the survey is {@link Survey#withDistances}. */
  public double luminosityDistance() {
    if (!hasBeam) {
      throw new IllegalStateException("Distances need a survey made with withDistances()");
    }
    return luminosityDistance;
  }

  @Override
  public String toString() {
    return "Sighting in cell "
        + cell
        + " at r = "
        + Require.brief(observerRadius)
        + ": z_LW = "
        + Require.brief(redshift)
        + ", z_FLRW = "
        + Require.brief(flrwRedshift);
  }
}
