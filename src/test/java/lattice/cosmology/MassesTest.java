package lattice.cosmology;

import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class MassesTest {
  @Test
  void aListStartsWithTheLaunchCellAndRepeats() {
    Masses masses = Masses.of(2, 1, 8);
    assertEquals(
        List.of(1.0, 0.5, 4.0, 1.0), IntStream.range(0, 4).mapToObj(masses::ofCell).toList());
    assertEquals(0.5, masses.ofCell(3_000_000_001L));
    assertFalse(masses.areEqual());
    assertTrue(Masses.of(3, 3).areEqual());
  }

  @Test
  void logNormalMassesHaveTheirSpreadAndTheirSeed() {
    Masses masses = Masses.logNormal(1.5, 7);
    DescriptiveStatistics logs =
        new DescriptiveStatistics(
            IntStream.rangeClosed(1, 40_000)
                .mapToDouble(i -> Math.log(masses.ofCell(i)))
                .toArray());
    // Four standard errors.
    assertEquals(0, logs.getMean(), 0.03);
    assertEquals(1.5, logs.getStandardDeviation(), 0.021);
    assertEquals(0, logs.getKurtosis(), 0.1);
    assertEquals(1, masses.ofCell(0));
    assertEquals(masses.ofCell(5), Masses.logNormal(1.5, 7).ofCell(5));
    assertNotEquals(masses.ofCell(5), Masses.logNormal(1.5, 8).ofCell(5));
  }

  @Test
  void refusesAndPrints() {
    refused("masses = 0", "above 0", () -> Masses.of(1, 0));
    refused("masses = []", "at least one", Masses::of);
    refused("sigma = 4", "from 0 to 3", () -> Masses.logNormal(4, 0));
    refused("cell = -1", "at least 0", () -> Masses.EQUAL.ofCell(-1));
    assertEquals("log-normal masses (sigma 1.5, seed 7)", Masses.logNormal(1.5, 7).toString());
  }
}
