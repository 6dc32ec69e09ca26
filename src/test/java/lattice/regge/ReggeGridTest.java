package lattice.regge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReggeGridTest {
  private static double radialDistance(double r) {
    return Math.sqrt(r * (r - 1)) - Math.log(Math.sqrt(r) - Math.sqrt(r - 1));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2, 12, 1.5", "0.1, 1, 100, 3", "1, 30, 4, 7"})
  void edgesHaveTheLengthsOfTheCurvedBlock(double dr, double dt, double round, double r) {
    ReggeBlock block = ReggeGrid.fixed(dr, dt, round).block(r);
    double rho = block.halfLength();
    assertEquals(r, block.innerRadius(), 1e-14);
    assertEquals(r + dr, block.outerRadius(), 1e-14);
    assertEquals(Math.sqrt(1 - 1 / r) * dt, 2 * block.halfHeight(-rho), 1e-13);
    assertEquals(Math.sqrt(1 - 1 / (r + dr)) * dt, 2 * block.halfHeight(rho), 1e-13);
    assertEquals(2 * Math.PI * r / round, 2 * block.halfWidth(-rho), 1e-13);
    assertEquals(2 * Math.PI * (r + dr) / round, 2 * block.halfWidth(rho), 1e-13);

    double rise = block.halfHeight(rho) - block.halfHeight(-rho);
    double spread = block.halfWidth(rho) - block.halfWidth(-rho);
    double edge = Math.sqrt(4 * rho * rho + spread * spread - rise * rise);
    assertEquals(radialDistance(r + dr) - radialDistance(r), edge, 1e-13);
    assertEquals(rise / (2 * rho), Math.tanh(block.beta()), 1e-13);
    assertEquals(spread / (2 * rho), Math.tan(block.alpha()), 1e-13);
  }

  @Test
  void thinBlocksFarOutKeepTheirDigits() {
    double r = 1e8;
    ReggeBlock block = ReggeGrid.fixed(1e-6, 1e-5, 3e10).block(r);
    assertEquals(1, 2 * block.halfLength() * Math.sqrt(1 - 1 / r) / 1e-6, 1e-13);
    assertEquals(1, block.beta() / (1e-5 / (4 * r * r)), 1e-13);
  }

  @Test
  void growingBlocksAreTheLongestWithinAppendixCsTolerance() {
    double unit = 1e-3;
    double tolerance = unit / (unit + Math.sqrt(unit * (unit + 1)));
    ReggeGrid grid = ReggeGrid.growing(unit, 0.01, 1000);
    ReggeBlock block = grid.block(1 + unit);
    assertEquals(1 + 2 * unit, block.outerRadius(), 1e-15);
    while (block.outerRadius() < 1e4) {
      double r = block.outerRadius();
      block = grid.block(r);
      assertEquals(r, block.innerRadius(), 1e-15 * r);
      double longest = tolerance / (Math.sqrt(r / (r - 1)) - 1);
      assertEquals(Math.floor(longest / unit), (block.outerRadius() - r) / unit, 1e-6);
    }
  }

  @Test
  void aRayMeetsTheSameBlocksGoingInAndOut() {
    ReggeParticle ray = ReggeParticle.light(ReggeGrid.growing(1e-4, 5, 300), 500, Math.PI - 0.02);
    List<Double> in = new ArrayList<>();
    List<Double> out = new ArrayList<>();
    while (out.isEmpty() || out.size() < in.size()) {
      Face face = ray.step();
      if (face == Face.INNER) {
        in.add(ray.block().outerRadius());
      } else if (face == Face.OUTER) {
        out.add(ray.block().innerRadius());
      }
    }
    Collections.reverse(out);
    assertTrue(in.size() > 100);
    assertEquals(in, out);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 100, dr = 0",
    "NaN, 1, 100, dr = NaN",
    "Infinity, 1, 100, dr = Infinity",
    "1, -1, 100, dt = -1",
    "1, NaN, 100, dt = NaN",
    "1, 1, 3, angular blocks = 3",
    "1, 1, 10.5, angular blocks = 10.5",
    "1, 1, NaN, angular blocks = NaN"
  })
  void impossibleBlocksAreRefusedByName(double dr, double dt, double round, String start) {
    for (Runnable make :
        List.<Runnable>of(
            () -> ReggeGrid.fixed(dr, dt, round), () -> ReggeGrid.growing(dr, dt, round))) {
      String message = assertThrows(IllegalArgumentException.class, make::run).getMessage();
      assertTrue(
          message.startsWith(start + " is not allowed") && message.contains(" to "), message);
    }
  }

  @Test
  void printsItsSettings() {
    assertEquals(
        "Regge grid: fixed blocks of dr = 0.01 R, dt = 0.1 R, 3e7 angular blocks, uncorrected",
        ReggeGrid.fixed(0.01, 0.1, 3e7).uncorrected().toString());
  }
}
