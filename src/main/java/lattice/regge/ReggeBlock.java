package lattice.regge;

import lattice.internal.Require;

/**
 * The shape of a flat Williams-Ellis block (the paper's Figure 12), in R. Its corners are at (±τ_i,
 * −ρ_i, ±ψ_i) and (±τ_{i+1}, ρ_i, ±ψ_{i+1}).
 */
public final class ReggeBlock {
  private final Block block;
  private final double outerRadius;

  ReggeBlock(ReggeGrid grid, long shell) {
    block = new Block(grid);
    block.load(shell);
    outerRadius = 1 + grid.faces.altitude(shell + 1);
  }

  /** r_i, the Schwarzschild radius of the inner face. */
  public double innerRadius() {
    return 1 + block.altitude;
  }

  /** r_{i+1}. */
  public double outerRadius() {
    return outerRadius;
  }

  /** ρ_i: the radial faces are at ρ = ±ρ_i. */
  public double halfLength() {
    return block.halfLength;
  }

  /** τ on the top face at {@code rho}: τ_i at −ρ_i and τ_{i+1} at ρ_i. */
  public double halfHeight(double rho) {
    return block.top(rho);
  }

  /** ψ on the back face at {@code rho}: ψ_i at −ρ_i and ψ_{i+1} at ρ_i. */
  public double halfWidth(double rho) {
    return block.back(rho);
  }

  /** β_i: crossing the top face boosts a vector by twice this rapidity. */
  public double beta() {
    return SmallAngles.atanh(block.tanhBeta);
  }

  /** α_i (rad): crossing the back or front face turns a vector by twice this angle. */
  public double alpha() {
    return SmallAngles.atan(block.tanAlpha);
  }

  @Override
  public String toString() {
    return "Regge block from r = "
        + Require.brief(innerRadius())
        + " R: dr = "
        + Require.brief(block.length)
        + ", half-length "
        + Require.brief(halfLength())
        + ", half-height "
        + Require.brief(block.halfHeight)
        + ", half-width "
        + Require.brief(block.halfWidth);
  }
}
