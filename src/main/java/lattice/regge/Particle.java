package lattice.regge;

/** A particle's state on the grid: its block, and its straight line in that block's coordinates. */
final class Particle {
  final ReggeGrid grid;
  final Block block;

  // Constants of the continuum motion: the rest mass m (0 or 1), √E, E − m² and J.
  double mass;
  double rootEnergy;
  double excess;
  double angularMomentum;

  // The block's place in r, t and φ. Slab 0 is centred on t = 0, and sector 0 on φ = 0.
  long shell;
  double slab;
  double sector;

  double tau;
  double rho;
  double psi;
  double kTau;
  double kRho;
  double kPsi;

  boolean captured;

  Particle(ReggeGrid grid) {
    this.grid = grid;
    block = new Block(grid);
  }

  void setConstants(double restMass, double energyExcess, double j) {
    mass = restMass;
    excess = energyExcess;
    rootEnergy = Math.sqrt(excess + mass);
    angularMomentum = j;
  }

  /** Puts it at Schwarzschild coordinates (t, r) and φ = 0. */
  void place(double t, double r) {
    captured = false;
    shell = grid.faces.shellAt(r - 1);
    block.load(shell);
    double fraction = (r - 1 - block.altitude) / block.length;
    rho = block.halfLength * (2 * Math.min(Math.max(fraction, 0), 1) - 1);
    slab = Math.rint(t / grid.dt);
    tau = 2 * (t / grid.dt - slab) * block.top(rho);
    sector = 0;
    psi = 0;
  }

  /** Gives it the continuum velocity at r = R + {@code altitude}. */
  void aim(double altitude, boolean outward) {
    aim(altitude, outward ? radialSpeed(altitude) : -radialSpeed(altitude));
  }

  private void aim(double altitude, double radialVelocity) {
    double r = altitude + 1;
    kTau = rootEnergy * Math.sqrt(r / altitude);
    kRho = radialVelocity;
    kPsi = angularMomentum / r;
  }

  /** The paper's correction at a radial face. It is left out on a face at a turning point. */
  void correct(double altitude, boolean outward) {
    double speed = radialSpeed(altitude);
    if (speed > trappingBound(altitude) || speed > trappingSpeed(altitude)) {
      aim(altitude, outward ? speed : -speed);
    }
  }

  /**
   * Angular faces kick a particle outward and top faces kick it inward. Between two kicks of the
   * stronger kind, the weaker can pull a particle this slow back over the face that it has just
   * crossed. The correction would then undo each strong kick, and hold it on that face for ever.
   */
  private double trappingSpeed(double altitude) {
    double r = altitude + 1;
    double f = altitude / r;
    double sideways = Math.abs(angularMomentum) / r;
    double outwardOverInward = 2 * r * Math.pow(f * sideways / rootEnergy, 2);
    return outwardOverInward > 1
        ? 2 * sideways * grid.dphi / outwardOverInward
        : outwardOverInward * rootEnergy * grid.dt / (r * r * Math.sqrt(f));
  }

  /** A quick bound on {@link #trappingSpeed}, here and at every greater altitude. */
  double trappingBound(double altitude) {
    return (2 * Math.abs(angularMomentum) * grid.dphi + rootEnergy * grid.dt / altitude) / altitude;
  }

  /** |dρ/dλ| in the continuum, from the norm of the tangent vector. */
  double radialSpeed(double altitude) {
    double r = altitude + 1;
    double sideways = angularMomentum / r;
    double square = (excess + mass / r) * (r / altitude) - sideways * sideways;
    // The grid can carry a particle a little past its turning point.
    return square > 0 ? Math.sqrt(square) : 0;
  }

  /** dρ/dλ to report at a meeting: if the grid is corrected, the value for this very radius. */
  double radialVelocity() {
    return grid.corrected ? Math.copySign(radialSpeed(altitude()), kRho) : kRho;
  }

  void move(double lambda) {
    tau += lambda * kTau;
    rho += lambda * kRho;
    psi += lambda * kPsi;
  }

  // Schwarzschild coordinates are interpolated linearly between a block's faces.

  double altitude() {
    return block.altitude + block.length * (0.5 + 0.5 * rho / block.halfLength);
  }

  double radius() {
    return 1 + altitude();
  }

  double time() {
    return grid.dt * (slab + 0.5 * tau / block.top(rho));
  }

  double angle() {
    return grid.dphi * (sector + 0.5 * psi / block.back(rho));
  }

  void copyFrom(Particle other) {
    mass = other.mass;
    rootEnergy = other.rootEnergy;
    excess = other.excess;
    angularMomentum = other.angularMomentum;
    shell = other.shell;
    block.load(shell);
    slab = other.slab;
    sector = other.sector;
    tau = other.tau;
    rho = other.rho;
    psi = other.psi;
    kTau = other.kTau;
    kRho = other.kRho;
    kPsi = other.kPsi;
    captured = other.captured;
  }
}
