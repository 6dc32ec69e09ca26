package lattice.exact;

import static lattice.exact.Rays.FLAT;
import static lattice.exact.Rays.sightings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import lattice.analysis.Fit;
import lattice.cosmology.LatticeUniverse;
import lattice.tracing.Survey;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import tech.tablesaw.api.Table;

class PaperTablesTest {
  @ParameterizedTest
  @CsvFileSource(files = "data/paper/table-1.csv", numLinesToSkip = 1)
  void tableOne(double printedAngle, double gradient, BigDecimal intercept, BigDecimal rms) {
    double angle = unrounded(printedAngle, 82 * Math.PI / 3000);
    Table rows = sightings(Survey.of(FLAT).fromRadius(1e4).atAngles(angle).across(50));
    Fit fit =
        Fit.linear(rows.where(rows.doubleColumn("z_flrw").isGreaterThan(0.2)), "z_flrw", "z_lw");
    assertEquals(gradient, fit.gradient(), 1e-4);
    assertEquals(intercept.doubleValue(), fit.intercept(), intercept.ulp().doubleValue());
    assertEquals(rms.doubleValue(), fit.rms(), rms.ulp().doubleValue());
  }

  @ParameterizedTest
  @CsvFileSource(files = "data/paper/table-2.csv", numLinesToSkip = 1)
  void tableTwo(double printedAngle, double gradient) {
    double angle = unrounded(printedAngle, 41 * Math.PI / 1200);
    Table rows = sightings(Survey.of(LatticeUniverse.flat(1e8)).fromRadius(1e7).atAngles(angle));
    int firstCell = angle > 0.8 ? 5 : 6; // The first eight rows take in cell 5.
    Table window = rows.where(rows.intColumn("cell").isGreaterThanOrEqualTo(firstCell));
    assertEquals(gradient, Fit.linear(window, "z_flrw", "z_lw").gradient(), 1e-4);
  }

  /** The angle π/2 − n step that the paper prints to four places. */
  private static double unrounded(double printed, double step) {
    double angle = Math.PI / 2 - step * Math.rint((Math.PI / 2 - printed) / step);
    assertEquals(printed, angle, 1e-4);
    return angle;
  }
}
