package lattice.internal;

/**
 * Newton's method for a function that passes once from negative to positive, kept inside a bracket.
 * Unlike the solvers of Commons Math it never evaluates the ends, where a ray that enters a cell
 * has a second root, and it allocates nothing.
 */
public abstract class RisingRoot {
  private static final double TOLERANCE = 2e-15;
  private static final int MOST_STEPS = 2000;

  /** The derivative at the point of the last call to {@link #value}, which sets it. */
  protected double slope;

  /** For subclasses. */
  protected RisingRoot() {}

  /** The function at {@code x}. */
  protected abstract double value(double x);

  /**
   * The root between {@code low} and {@code high}, or the end nearest to it. The last call to
   * {@link #value} was at the result.
   *
   * @param high may be infinite
   * @param scale the size of x below which the tolerance stops being relative
   */
  protected final double solve(double low, double high, double guess, double scale) {
    double below = low;
    double above = high;
    double x = guess > low && guess < high ? guess : split(low, high, scale);
    double lastStep = Double.POSITIVE_INFINITY;
    double stepBefore = lastStep;
    for (int i = 0; i < MOST_STEPS; i++) {
      double value = value(x);
      if (value < 0) {
        below = x;
      } else {
        above = x;
      }
      double size = Math.abs(x) + scale;
      double step = slope > 0 && slope < Double.POSITIVE_INFINITY ? -value / slope : Double.NaN;
      if (Math.abs(step) <= TOLERANCE * size || above - below <= TOLERANCE * size) {
        return x;
      }
      boolean slow = Math.abs(step) > stepBefore / 4;
      if (slow && Math.abs(step) < 1e-12 * size) {
        return x; // The steps have stopped shrinking: what is left is rounding in the function.
      }
      boolean open = above == Double.POSITIVE_INFINITY;
      double next = x + step;
      if (!(next > below && next < above) || (slow && !open)) {
        next = split(below, above, scale);
      }
      stepBefore = lastStep;
      lastStep = Math.abs(next - x);
      x = next;
    }
    throw new ArithmeticException("No root was found near " + Require.show(x));
  }

  private static double split(double low, double high, double scale) {
    double middle = (low + high) / 2;
    // An upper end that is far off, or absent, is approached by doubling.
    return low <= 0 && Double.isFinite(high)
        ? middle
        : Math.min(middle, low + Math.abs(low) + scale);
  }
}
