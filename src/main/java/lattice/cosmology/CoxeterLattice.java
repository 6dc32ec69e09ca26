package lattice.cosmology;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import lattice.internal.Require;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The eleven tilings of a 3-space of constant curvature by one regular polyhedron (Table III). */
public enum CoxeterLattice {
  /** The 5-cell, {3,3,3}. */
  CELL_5(3, 3, 3, 5),
  /** The 8-cell, {4,3,3}. */
  CELL_8(4, 3, 3, 8),
  /** The 16-cell, {3,3,4}. */
  CELL_16(3, 3, 4, 16),
  /** The 24-cell, {3,4,3}. */
  CELL_24(3, 4, 3, 24),
  /** The 120-cell, {5,3,3}. */
  CELL_120(5, 3, 3, 120),
  /** The 600-cell, {3,3,5}. */
  CELL_600(3, 3, 5, 600),
  /** Cubes in flat space, {4,3,4}. */
  CUBIC(4, 3, 4, 0),
  /** Five cubes at an edge, {4,3,5}. */
  HYPERBOLIC_435(4, 3, 5, 0),
  /** Four dodecahedra at an edge, {5,3,4}. */
  HYPERBOLIC_534(5, 3, 4, 0),
  /** Five dodecahedra at an edge, {5,3,5}. */
  HYPERBOLIC_535(5, 3, 5, 0),
  /** Three icosahedra at an edge, {3,5,3}. */
  HYPERBOLIC_353(3, 5, 3, 0);

  private final int p;
  private final int q;
  private final int r;
  private final int cells;

  CoxeterLattice(int p, int q, int r, int cells) {
    this.p = p;
    this.q = q;
    this.r = r;
    this.cells = cells;
  }

  /** The lattice with a name such as "600-cell" or "cubic", or a symbol such as "4,3,5". */
  public static CoxeterLattice named(String name) {
    String key = Require.given("lattice", name).replaceAll("[{}\\s]", "").toLowerCase(Locale.ROOT);
    for (CoxeterLattice lattice : values()) {
      if (key.equals(lattice.toString()) || ("{" + key + "}").equals(lattice.symbol())) {
        return lattice;
      }
    }
    String known = Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining("; "));
    throw Require.refusal("lattice", name, "one of " + known);
  }

  /** The Schläfli symbol, such as "{3,3,5}". */
  public String symbol() {
    return "{" + p + "," + q + "," + r + "}";
  }

  /** The polyhedron, such as "tetrahedron". */
  public String cellShape() {
    if (p == 3) {
      return q == 3 ? "tetrahedron" : q == 4 ? "octahedron" : "icosahedron";
    }
    return p == 4 ? "cube" : "dodecahedron";
  }

  /** How many cells meet at an edge. */
  public int cellsAtEdge() {
    return r;
  }

  /** The curvature k: +1 closed, 0 flat, −1 open. */
  public int curvature() {
    // Whether r of the Euclidean polyhedra fall short of a full turn around an edge.
    double slack = Math.sin(Math.PI / p) * Math.sin(Math.PI / r) - Math.cos(Math.PI / q);
    return Math.abs(slack) < 1e-12 ? 0 : (int) Math.signum(slack);
  }

  /** The number of cells; empty if it is infinite. */
  public OptionalInt cellCount() {
    return cells > 0 ? OptionalInt.of(cells) : OptionalInt.empty();
  }

  /** ψ: the radius of the sphere with a cell's volume, in curvature radii. It is 0 if flat. */
  public double angularRadius() {
    if (curvature() >= 0) {
      return cells > 0 ? angularRadius(cells) : 0;
    }
    double volume = HyperbolicVolume.ofCell(p, q, r);
    return solve(psi -> Math.PI * (Math.sinh(2 * psi) - 2 * psi) - volume);
  }

  /** ψ for a 3-sphere that is shared among any number of cells, from 2 to 10¹². */
  public static double angularRadius(double cellCount) {
    Require.within("cell count", cellCount, 2, 1e12);
    return solve(psi -> DustUniverse.cycloid(1, 2 * psi) - 2 * Math.PI / cellCount);
  }

  /** The boundary's E from the tangency condition: cos²ψ, 1 or cosh²ψ. */
  public double energy() {
    double psi = angularRadius();
    return Math.pow(curvature() > 0 ? Math.cos(psi) : Math.cosh(psi), 2);
  }

  private static double solve(UnivariateFunction excess) {
    return new BrentSolver(1e-16, 1e-300, 0).solve(500, excess, 0, 2);
  }

  /** The name that {@link #named} takes. */
  @Override
  public String toString() {
    return cells > 0 ? cells + "-cell" : this == CUBIC ? "cubic" : p + "," + q + "," + r;
  }
}
