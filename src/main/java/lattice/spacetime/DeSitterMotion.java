package lattice.spacetime;

import lattice.internal.Quadrature;

/** Radial fall with Λ > 0 and E ≥ 1, by quadrature. The phase is √(r/R). */
final class DeSitterMotion implements Motion {
  private final double radius;
  private final double excess;
  private final double repulsion;
  private final double rootEnergy;
  private final double lastPhase;

  /** {@code binding} is 1 − E. */
  DeSitterMotion(Schwarzschild geometry, double binding) {
    radius = geometry.schwarzschildRadius();
    excess = -binding;
    repulsion = geometry.lambda() * radius * radius / 3;
    rootEnergy = Math.sqrt(1 - binding);
    lastPhase = phase(Math.min(geometry.cosmologicalHorizon(), 2 * RadialFall.LARGEST_RADIUS));
  }

  /** p dr/dτ, which is finite at r = 0. */
  private double momentum(double p) {
    double square = p * p;
    return Math.sqrt(1 + square * (excess + repulsion * square * square));
  }

  @Override
  public double radius(double phase) {
    return radius * phase * phase;
  }

  @Override
  public double velocity(double phase) {
    return momentum(phase) / phase;
  }

  @Override
  public double rate(double phase) {
    return 2 * radius * phase * phase / momentum(phase);
  }

  @Override
  public double phase(double r) {
    return Math.sqrt(r / radius);
  }

  @Override
  public double lastPhase() {
    return lastPhase;
  }

  @Override
  public double properTime(double phase, double knownPhase, double knownTime) {
    return knownTime + Quadrature.integrate(this::rate, knownPhase, phase);
  }

  @Override
  public double retardedTime(double phase, double knownPhase, double knownTime) {
    return knownTime + Quadrature.integrate(this::retardedRate, knownPhase, phase);
  }

  private double retardedRate(double p) {
    double momentum = momentum(p);
    return 2 * radius * p * p * p / (momentum * (rootEnergy * p + momentum));
  }

  @Override
  public double lag(double from, double to) {
    return Quadrature.integrate(p -> 2 * radius * p * p / (rootEnergy * p + momentum(p)), from, to);
  }
}
