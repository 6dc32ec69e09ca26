package lattice.regge;

import java.util.stream.IntStream;

/**
 * The shapes of consecutive fixed shells, in the order that a particle meets them, with its
 * corrected velocity on entering each. These are the formulas of {@link Block#load} and {@link
 * Particle#aim}, cut into loops short enough for the JIT compiler to vectorise.
 */
final class ShellBatch {
  /** Further in, a shell is too long for the series that stands for atanh. */
  static final long LOWEST_SHELL = 64;

  private static final int SIZE = 512;
  private static final double[] RAMP = IntStream.rangeClosed(0, SIZE).asDoubleStream().toArray();

  /** r − R on entry. */
  final double[] altitude = new double[SIZE + 1];

  /** 1/r on entry. */
  final double[] inverseRadius = new double[SIZE + 1];

  /** 1/√f on entry. */
  final double[] inverseLapse = new double[SIZE + 1];

  /** √f on exit. */
  final double[] exitLapse = new double[SIZE];

  /** 2ρ_i. */
  final double[] fullLength = new double[SIZE];

  /** τ_{i+1} − τ_i. */
  final double[] rise = new double[SIZE];

  /** The corrected |dρ/dλ| on entry: NaN beyond a turning point. */
  final double[] radialSpeed = new double[SIZE];

  /** The λ that it takes to cross the shell at that speed. */
  final double[] transit = new double[SIZE];

  int count;

  /** Below this speed the correction may be left out, which is for the stepper to decide. */
  double slowest;

  private final double[] root = new double[SIZE + 1];
  private final double[] lapse = new double[SIZE + 1];
  private final double[] exitRoot = new double[SIZE];
  private long first;
  private int direction;

  /** Drops the shells, as the particle has new constants of motion. */
  void clear() {
    count = 0;
  }

  /** The index of a shell on the way out (1) or in (−1). Fills the arrays from it if need be. */
  int find(Particle p, long shell, int way) {
    long index = (shell - first) * way;
    if (way == direction && index >= 0 && index < count) {
      return (int) index;
    }
    first = shell;
    direction = way;
    count = way > 0 ? SIZE : (int) Math.min(SIZE, shell - LOWEST_SHELL + 1);
    double dr = p.grid.faces.unit;
    fillFaces(shell + (way > 0 ? 1.0 : 2.0), way, dr);
    // An index offset inside a loop would keep it from being vectorised.
    System.arraycopy(root, 1, exitRoot, 0, count);
    System.arraycopy(lapse, 1, exitLapse, 0, count);
    fillLengths(way * dr, p.grid.dt / 2 * dr, p.grid.dphi / 2 * dr);
    if (p.grid.corrected) {
      fillVelocities(p.excess, p.mass, p.angularMomentum * p.angularMomentum);
      slowest = p.trappingBound(Math.min(altitude[0], altitude[count]));
    }
    return 0;
  }

  private void fillFaces(double firstFace, double way, double dr) {
    int faces = count + 1;
    for (int i = 0; i < faces; i++) {
      double x = (firstFace + way * RAMP[i]) * dr;
      altitude[i] = x;
      root[i] = Math.sqrt(x * (x + 1));
    }
    for (int i = 0; i < faces; i++) {
      double inverseRoot = 1 / root[i];
      lapse[i] = altitude[i] * inverseRoot;
      inverseLapse[i] = (altitude[i] + 1) * inverseRoot;
      inverseRadius[i] = lapse[i] * inverseRoot;
    }
  }

  private void fillLengths(double step, double riseScale, double spread) {
    double dr = Math.abs(step);
    double toExit = 1 + step;
    double squaredSpread = spread * spread;
    for (int i = 0; i < count; i++) {
      double y = dr / (root[i] + exitRoot[i]);
      fullLength[i] = y * (2 * altitude[i] + toExit) + SmallAngles.inverseSeries(y, y * y);
    }
    for (int i = 0; i < count; i++) {
      rise[i] = riseScale * inverseRadius[i] / ((altitude[i] + toExit) * (lapse[i] + exitLapse[i]));
    }
    for (int i = 0; i < count; i++) {
      fullLength[i] = Math.sqrt(fullLength[i] * fullLength[i] + rise[i] * rise[i] - squaredSpread);
    }
  }

  private void fillVelocities(double excess, double mass, double squaredJ) {
    for (int i = 0; i < count; i++) {
      double inverse = inverseRadius[i];
      double inverseF = inverseLapse[i] * inverseLapse[i];
      radialSpeed[i] =
          Math.sqrt((excess + mass * inverse) * inverseF - squaredJ * inverse * inverse);
    }
    for (int i = 0; i < count; i++) {
      transit[i] = fullLength[i] / radialSpeed[i];
    }
  }
}
