package lattice.regge;

import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import lattice.ReferenceRay;
import lattice.analysis.Csv;
import lattice.cosmology.CoxeterLattice;
import lattice.cosmology.LatticeUniverse;
import lattice.cosmology.Masses;
import lattice.exact.ExactTracer;
import lattice.tracing.Survey;
import lattice.tracing.SurveyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class ReggeTracerTest {
  private static final List<ReferenceRay> RAYS = ReferenceRay.in("rays.csv");
  private static final Survey FLAT = Survey.of(LatticeUniverse.flat(3e4)).across(3);

  private static double error(Survey survey, ReggeGrid grid) {
    SurveyResult regge = survey.trace(new ReggeTracer(grid));
    SurveyResult exact = survey.trace(new ExactTracer());
    assertEquals(exact.toString(), regge.toString());
    return regge.largestDifferenceFrom(exact);
  }

  @Test
  void theFirstFlatRayOnFixedBlocks() {
    Table table = FLAT.trace(new ReggeTracer(ReggeGrid.fixed(0.01, 0.1, 3e7))).table();
    assertEquals(3, table.rowCount());
    assertTrue(RAYS.get(0).errorOf(table.selectColumns("cell", "z_flrw", "z_lw")) < 2e-8);
    // The same error in time, some 10⁻² R, is 20 times as large a share of r_obs as of r_b.
    assertTrue(RAYS.get(0).errorOf(table) < 20 * 2e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 14, 15})
  void closedRaysPassMaximumExpansion(int index) {
    ReferenceRay ray = RAYS.get(index);
    SurveyResult result = ray.survey().trace(new ReggeTracer(ReggeGrid.fixed(1e-5, 1e-4, 3e5)));
    assertEquals(ray.rows().size(), result.table().rowCount());
    assertEquals("captured", result.outcomes().getString(0, "outcome"));
    assertTrue(result.table().booleanColumn("expanding").countFalse() > 0);
    assertTrue(ray.errorOf(result.table()) < 5e-5);
  }

  @Test
  void theStandardGridMatchesTheFlatAndOpenRays() {
    for (ReferenceRay ray : RAYS.subList(0, 13)) {
      Table table = ray.survey().across(6).trace(new ReggeTracer(ReggeGrid.standard())).table();
      assertEquals(6, table.rowCount());
      assertTrue(ray.errorOf(table) < 3e-7, ray.name());
    }
  }

  @Test
  void theStoredRayIsWhatThePapersGridGives() {
    Table stored = Csv.load("data/paper-grid-ray.csv");
    assertEquals(50, stored.rowCount());
    assertTrue(RAYS.get(0).errorOf(stored) < 3e-6);
    Table fresh =
        FLAT.across(1).trace(new ReggeTracer(ReggeGrid.growing(1e-5, 1e-4, 3e10))).table();
    assertEquals(stored.doubleColumn("z_lw").get(0), fresh.doubleColumn("z_lw").get(0), 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"1, true", "1.05, true", "0.96, true", "1, false", "1.05, false", "0.96, false"})
  void convergesInEveryCurvature(double energy, boolean corrected) {
    LatticeUniverse universe =
        energy < 1 ? LatticeUniverse.closed(energy) : LatticeUniverse.of(energy, 100);
    Survey survey = Survey.of(universe).atAngleRange(0.9, 1.5, 6).across(5);
    double[] errors =
        IntStream.of(1, 30)
            .mapToObj(n -> ReggeGrid.fixed(0.02 / n, 0.02 / n, 3000 * n))
            .mapToDouble(grid -> error(survey, corrected ? grid : grid.uncorrected()))
            .toArray();
    // First order would give 30. The error at a turning point depends on chance too.
    assertTrue(errors[1] < errors[0] / 10, errors[0] + " then " + errors[1]);
    assertTrue(errors[1] < 1e-3);
  }

  @Test
  void takesUnequalMasses() {
    for (Masses masses :
        List.of(Masses.of(1, 2, 0.5), Masses.of(1, 1, 200), Masses.logNormal(1, 7))) {
      for (double energy : new double[] {1, 1.01}) {
        Survey survey = Survey.of(LatticeUniverse.of(energy, 3e4).withMasses(masses));
        // Blocks scale with a cell's R, so a heavy cell is cut more coarsely.
        double tolerance = 1e-7 * Math.max(1, masses.ofCell(2));
        assertEquals(0, error(survey.fromRadius(100).across(6), ReggeGrid.standard()), tolerance);
      }
    }
  }

  @Test
  void jumpsAndStepsGiveTheSameSightings() {
    ReggeGrid grid = ReggeGrid.fixed(0.013, 0.07, 20011);
    for (LatticeUniverse universe :
        List.of(LatticeUniverse.flat(200), LatticeUniverse.of(CoxeterLattice.CELL_600))) {
      Survey survey = Survey.of(universe).atAngles(0.7, 1.3).across(6);
      for (ReggeGrid each : List.of(grid, grid.uncorrected())) {
        SurveyResult plain = survey.trace(new ReggeTracer(each.blockByBlock()));
        assertTrue(survey.trace(new ReggeTracer(each)).largestDifferenceFrom(plain) < 1e-9);
      }
    }
  }

  @Test
  void threadsDoNotChangeABit() {
    Survey survey = FLAT.atAngleRange(0.5, 1.5, 8);
    ReggeTracer tracer = new ReggeTracer(ReggeGrid.growing(1e-5, 0.1, 3e4));
    assertEquals(
        0,
        survey.onThreads(3).trace(tracer).largestDifferenceFrom(survey.onThreads(1).trace(tracer)));
  }

  @Test
  void refusesWhatItCannotDo() {
    ReggeGrid grid = ReggeGrid.standard();
    assertRefused("lambda = 1e-15", Survey.of(FLAT.universe().withLambda(1e-15)), grid);
    assertRefused("distances = true", FLAT.withDistances(), grid);
    assertRefused("dr = 20", FLAT, ReggeGrid.fixed(20, 1, 100));
    assertRefused("dt = 500", Survey.of(LatticeUniverse.flat(100)), ReggeGrid.fixed(1, 500, 100));
    assertRefused("cell radius = 1e20", Survey.of(LatticeUniverse.flat(1e20)), grid);
  }

  private static void assertRefused(String start, Survey survey, ReggeGrid grid) {
    refused(start, "", () -> survey.trace(new ReggeTracer(grid)));
  }
}
