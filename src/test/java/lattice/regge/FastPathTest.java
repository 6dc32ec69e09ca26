package lattice.regge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Jumps, strides and sweeps must end where the block-by-block stepper does, to rounding. */
class FastPathTest {
  /** The stepper's own rounding over up to a million blocks. Grid errors here are far larger. */
  private static final double ROUNDING = 2e-10;

  static double logUniform(SplittableRandom random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  @Property(tries = 600, seed = "1501", shrinking = ShrinkingMode.OFF)
  void onRandomGrids(@ForAll long seed, @ForAll boolean corrected, @ForAll boolean growing) {
    SplittableRandom random = new SplittableRandom(seed);
    double r = logUniform(random, 2.5, 300);
    double dr = logUniform(random, growing ? 1e-7 : 1e-4 * r, 0.1);
    double dt = logUniform(random, 1e-4, 1) * r;
    double round = Math.rint(logUniform(random, 4, 1e5));
    ReggeGrid grid = growing ? ReggeGrid.growing(dr, dt, round) : ReggeGrid.fixed(dr, dt, round);
    compare(corrected ? grid : grid.uncorrected(), random, r, 3 * r);
  }

  /** Grids as fine as the paper's, on which top and angular faces are crossed in strides. */
  @Property(tries = 60, seed = "5169", shrinking = ShrinkingMode.OFF)
  void onVeryFineGrids(@ForAll long seed, @ForAll boolean corrected) {
    SplittableRandom random = new SplittableRandom(seed);
    double r = logUniform(random, 1e2, 1e4);
    double dt = logUniform(random, 1e-9, 1e-8) * r;
    double round = Math.rint(logUniform(random, 3e8, 3e9));
    ReggeGrid grid = ReggeGrid.growing(logUniform(random, 1e-10, 1e-7), dt, round);
    compare(corrected ? grid : grid.uncorrected(), random, r, 1e5 * dt);
  }

  private static void compare(ReggeGrid grid, SplittableRandom random, double r, double span) {
    double angle = random.nextDouble(-Math.PI, Math.PI);
    double speed = logUniform(random, 0.01, 3);
    int kind = random.nextInt(4);
    Function<ReggeGrid, ReggeParticle> launch =
        on ->
            kind < 2
                ? ReggeParticle.light(on, r, angle)
                : ReggeParticle.massive(
                    on, r, speed * Math.cos(angle), kind == 2 ? 0 : speed * Math.sin(angle));
    ReggeParticle fast = launch.apply(grid);
    ReggeParticle plain = launch.apply(grid.blockByBlock());
    for (double share : new double[] {0.3, 0.301, 1}) {
      fast.advanceTo(share * span);
      plain.advanceTo(share * span);
      String where = grid + "\n" + fast + "\n" + plain;
      assertEquals(plain.captured(), fast.captured(), where);
      assertEquals(plain.time(), fast.time(), ROUNDING * span, where);
      assertEquals(plain.radius(), fast.radius(), ROUNDING * span, where);
      assertEquals(plain.angle(), fast.angle(), ROUNDING * span / r, where);
      assertArrayEquals(plain.velocity(), fast.velocity(), ROUNDING * plain.velocity()[0], where);
    }
  }
}
