package lattice.regge;

/**
 * The shape that all blocks of one radial shell share, in the block's Minkowski coordinates (τ, ρ,
 * ψ). A particle owns one, and reloads it for each shell so that nothing is allocated.
 */
final class Block {
  private final ReggeGrid grid;

  /** r_i − R. */
  double altitude;

  /** r_{i+1} − r_i. */
  double length;

  /** ρ_i: the radial faces are at ρ = ±ρ_i. */
  double halfLength;

  /** τ̃: the top face is at τ = τ̃ + ρ tanh β. */
  double halfHeight;

  /** ψ̃: the back face is at ψ = ψ̃ + ρ tan α. */
  double halfWidth;

  double tanhBeta;
  double tanAlpha;

  // The boost by 2β at the top face, and the rotation by 2α at the back face.
  double cosh;
  double sinh;
  double cos;
  double sin;

  Block(ReggeGrid grid) {
    this.grid = grid;
  }

  /** Differences of lengths would cancel at large r, so each is formed from Δr itself. */
  void load(long shell) {
    altitude = grid.faces.altitude(shell);
    length = grid.faces.length(shell);
    double inner = altitude + 1;
    double outer = inner + length;
    double innerRoot = Math.sqrt(altitude * inner);
    double outerRoot = Math.sqrt((altitude + length) * outer);
    double lapses = innerRoot / inner + outerRoot / outer;

    // The edge 2d = ∫dr/√f, and the differences τ_{i+1} − τ_i and ψ_{i+1} − ψ_i.
    double y = length / (innerRoot + outerRoot);
    double edge = y * (altitude + outer) + SmallAngles.atanh(y);
    double rise = grid.dt / 2 * length / (inner * outer * lapses);
    double spread = grid.dphi / 2 * length;
    double fullLength = Math.sqrt(edge * edge + rise * rise - spread * spread);

    halfLength = fullLength / 2;
    halfHeight = grid.dt / 4 * lapses;
    halfWidth = grid.dphi / 4 * (inner + outer);
    tanhBeta = rise / fullLength;
    tanAlpha = spread / fullLength;
    sinh = 2 * tanhBeta / (1 - tanhBeta * tanhBeta);
    cosh = 1 + sinh * tanhBeta;
    sin = 2 * tanAlpha / (1 + tanAlpha * tanAlpha);
    cos = 1 - sin * tanAlpha;
  }

  /** τ on the top face. */
  double top(double rho) {
    return halfHeight + rho * tanhBeta;
  }

  /** ψ on the back face. */
  double back(double rho) {
    return halfWidth + rho * tanAlpha;
  }
}
