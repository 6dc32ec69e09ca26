package lattice.regge;

import lattice.internal.Require;

/**
 * The blocks that a Schwarzschild cell is cut into, and how particles cross them. Immutable.
 * Lengths and times are in the cell's own R. The innermost face is at R + Δr, and whatever passes
 * inside it counts as captured.
 */
public final class ReggeGrid {
  /** Blocks are counted in doubles, which hold whole numbers exactly up to 9·10¹⁵. */
  static final double MOST_BLOCKS = 1e15;

  private static final double LONGEST_SIDE = 1e3;

  final RadialFaces faces;
  final double dt;
  final double dphi;
  final boolean corrected;
  final boolean jumps;
  private final double angularBlocks;

  private ReggeGrid(
      RadialFaces faces, double dt, double angularBlocks, boolean corrected, boolean jumps) {
    this.faces = faces;
    this.dt = Require.within("dt", dt, 1e-12, LONGEST_SIDE);
    // With three or fewer, the block's half-length ρ_i would be imaginary.
    if (!(angularBlocks >= 4 && angularBlocks <= MOST_BLOCKS && angularBlocks % 1 == 0)) {
      throw Require.refusal("angular blocks", angularBlocks, "a whole number from 4 to 1e15");
    }
    this.angularBlocks = angularBlocks;
    dphi = 2 * Math.PI / angularBlocks;
    this.corrected = corrected;
    this.jumps = jumps;
  }

  /** Blocks of equal Δr and Δt, with {@code angularBlocks} of them round the circle. */
  public static ReggeGrid fixed(double dr, double dt, double angularBlocks) {
    RadialFaces faces = new RadialFaces(Require.within("dr", dr, 1e-12, LONGEST_SIDE), false);
    return new ReggeGrid(faces, dt, angularBlocks, true, true);
  }

  /**
   * Blocks that grow outward in whole multiples of Δr₀, as in Appendix C. Far from the mass, a
   * block is about 2√Δr₀ of its radius long.
   */
  public static ReggeGrid growing(double dr0, double dt, double angularBlocks) {
    RadialFaces faces = new RadialFaces(Require.within("dr", dr0, 1e-10, LONGEST_SIDE), true);
    return new ReggeGrid(faces, dt, angularBlocks, true, true);
  }

  /** Growing blocks that suit most work: milliseconds a cell in any of the paper's universes. */
  public static ReggeGrid standard() {
    return growing(1e-7, 0.01, 3e5);
  }

  /** This grid without the paper's correction, which resets the velocity at each radial face. */
  public ReggeGrid uncorrected() {
    return new ReggeGrid(faces, dt, angularBlocks, false, jumps);
  }

  /** This grid with every block visited in turn. The results are the same to rounding, but slow. */
  public ReggeGrid blockByBlock() {
    return new ReggeGrid(faces, dt, angularBlocks, corrected, false);
  }

  /** Δr, or Δr₀ if the blocks grow. */
  public double dr() {
    return faces.unit;
  }

  /** Δt. */
  public double dt() {
    return dt;
  }

  /** The number of blocks round the circle, 2π/Δφ. */
  public double angularBlocks() {
    return angularBlocks;
  }

  /** Whether the blocks grow outward. */
  public boolean grows() {
    return faces.grow;
  }

  /** The block at radius {@code r}. A radius on a face belongs to the block outside it. */
  public ReggeBlock block(double r) {
    return new ReggeBlock(this, faces.shellAt(covered("radius", r) - 1));
  }

  /** The greatest radius at which blocks can be counted. */
  double outermostRadius() {
    return MOST_BLOCKS * (faces.grow ? dt : Math.min(dt, faces.unit));
  }

  /** The latest time at which blocks can be counted. */
  double latestTime() {
    return MOST_BLOCKS * dt;
  }

  /** Returns {@code r} if there is a block at that radius. */
  double covered(String name, double r) {
    if (!(r >= 1 + faces.unit && r <= outermostRadius())) {
      throw Require.refusal(
          name,
          r,
          "from "
              + Require.show(1 + faces.unit)
              + " to "
              + Require.brief(outermostRadius())
              + ", the reach of a grid with dr = "
              + Require.show(faces.unit)
              + " and dt = "
              + Require.show(dt));
    }
    return r;
  }

  @Override
  public String toString() {
    return "Regge grid: "
        + (faces.grow ? "growing blocks from dr = " : "fixed blocks of dr = ")
        + Require.brief(faces.unit)
        + " R, dt = "
        + Require.brief(dt)
        + " R, "
        + Require.brief(angularBlocks)
        + " angular blocks"
        + (corrected ? "" : ", uncorrected")
        + (jumps ? "" : ", block by block");
  }
}
