package lattice.cosmology;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import lattice.internal.Require;
import org.apache.commons.math3.special.Erf;

/** The masses of the cells that a ray meets, in order, relative to the launch cell's. */
public final class Masses {
  /** The paper's lattice. */
  static final Masses EQUAL = new Masses(cell -> 1, 1, "equal masses");

  private static final double LARGEST_RATIO = 1e12;

  private final LongToDoubleFunction massOfCell;
  private final double heaviestListed;
  private final String description;

  private Masses(LongToDoubleFunction massOfCell, double heaviestListed, String description) {
    this.massOfCell = massOfCell;
    this.heaviestListed = heaviestListed;
    this.description = description;
  }

  /** A list in any unit, which starts with the launch cell and repeats. */
  public static Masses of(double... masses) {
    if (Require.given("masses", masses).length == 0) {
      throw Require.refusal("masses", "[]", "a list of at least one mass");
    }
    double[] ratios = new double[masses.length];
    for (int i = 0; i < masses.length; i++) {
      ratios[i] = Require.above("masses", masses[i], 0) / masses[0];
      Require.within("masses", masses[i], masses[0] / LARGEST_RATIO, masses[0] * LARGEST_RATIO);
    }
    if (Arrays.stream(ratios).allMatch(ratio -> ratio == 1)) {
      return EQUAL;
    }
    String list =
        Arrays.stream(ratios).limit(8).mapToObj(Require::brief).collect(Collectors.joining(", "));
    return new Masses(
        cell -> ratios[(int) (cell % ratios.length)],
        Arrays.stream(ratios).max().orElseThrow(),
        "masses " + list + (ratios.length > 8 ? ", ..." : ""));
  }

  /**
   * Independent masses whose natural logarithms are normal, with standard deviation {@code sigma}
   * from 0 to 3. The launch cell has the median. A seed always gives the same masses.
   */
  public static Masses logNormal(double sigma, long seed) {
    if (Require.within("sigma", sigma, 0, 3) == 0) {
      return EQUAL;
    }
    long key = new SplittableRandom(seed).nextLong();
    return new Masses(
        cell -> cell == 0 ? 1 : Math.exp(sigma * normal(key + cell)),
        1,
        "log-normal masses (sigma " + Require.brief(sigma) + ", seed " + seed + ")");
  }

  /** By inversion of one draw, so that a cell's mass needs no other cell's. */
  private static double normal(long key) {
    double uniform = ((new SplittableRandom(key).nextLong() >>> 12) + 0.5) * 0x1p-52;
    return Math.sqrt(2) * Erf.erfInv(2 * uniform - 1);
  }

  /** The mass behind the given number of boundaries: 1 for cell 0. */
  public double ofCell(long cell) {
    if (cell < 0) {
      throw Require.refusal("cell", cell, "at least 0");
    }
    return massOfCell.applyAsDouble(cell);
  }

  /** Whether every cell has the same mass. */
  boolean areEqual() {
    return equals(EQUAL);
  }

  /** The greatest mass of a list; 1 for a distribution. */
  double heaviestListed() {
    return heaviestListed;
  }

  @Override
  public String toString() {
    return description;
  }
}
