package lattice.regge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lattice.cosmology.LatticeUniverse;
import lattice.exact.ExactTracer;
import lattice.tracing.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkForecastTest {
  /** So few angular blocks that the radial shells are all the work. */
  private static final ReggeGrid GRID = ReggeGrid.fixed(0.01, 1000, 100);

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 5000", "1.001, 100", "1.1, 25", "2, 10"})
  void theWorkOnFixedBlocksGrowsAsTheCellsDo(double energy, int cells) {
    double launchCellsWorth =
        Survey.of(LatticeUniverse.of(energy, 3e4))
            .across(cells)
            .trace(new ExactTracer())
            .table()
            .doubleColumn("z_flrw")
            .add(1)
            .sum();
    WorkForecast forecast = new WorkForecast(GRID, 10, 3e4, energy - 1);
    // A sighting is somewhere in its cell, which at E = 2 grows sixfold while it is crossed.
    double ratio = forecast.stepsBeyond(cells) / forecast.stepsAcross() / launchCellsWorth;
    assertEquals(1, ratio, energy < 1.01 ? 0.1 : 0.9);
  }

  @Test
  void countsNoCellsBeyondTheGrid() {
    WorkForecast forecast = new WorkForecast(GRID, 10, 3e4, 1);
    assertTrue(Double.isFinite(forecast.stepsBeyond(10_000_000_000L)));
    assertEquals(forecast.stepsBeyond(100), forecast.stepsBeyond(10_000_000_000L));
  }
}
