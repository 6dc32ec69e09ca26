package lattice.internal;

/** Bounds that the engine and the command line both check. */
public final class Limits {
  /** Rays times cells in one run. */
  public static final long MOST_STREAMED_ROWS = 10_000_000_000L;

  /** Workers in one run. */
  public static final int MOST_THREADS = 256;

  private Limits() {}
}
