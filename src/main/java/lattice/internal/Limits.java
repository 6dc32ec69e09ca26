package lattice.internal;

/** Bounds that more than one package checks. */
public final class Limits {
  /** Rays times cells in one run. */
  public static final long MOST_STREAMED_ROWS = 10_000_000_000L;

  /** Workers in one run. */
  public static final int MOST_THREADS = 256;

  /** Rays and their paths are followed out to this share of the cosmological horizon's radius. */
  public static final double HORIZON_SHARE = 1 - 1e-9;

  /** The least E of a source. */
  public static final double LEAST_SOURCE_ENERGY = 1e-8;

  private Limits() {}

  /** Returns {@code energy} if some universe takes a source with this E. */
  public static double sourceEnergy(double energy) {
    return Require.within("source energy", energy, LEAST_SOURCE_ENERGY, 1e6);
  }
}
