package lattice.exact;

import static lattice.exact.Rays.EXACT;
import static lattice.exact.Rays.FLAT;
import static lattice.exact.Rays.column;
import static lattice.exact.Rays.last;
import static lattice.spacetime.Checks.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lattice.cosmology.CoxeterLattice;
import lattice.cosmology.LatticeUniverse;
import lattice.cosmology.Masses;
import lattice.tracing.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.Table;

class RayPathTest {
  private static Table inCell(Table path, int cell) {
    return path.where(path.intColumn("cell").isEqualTo(cell));
  }

  static List<Survey> surveys() {
    return List.of(
        Survey.of(FLAT),
        Survey.of(LatticeUniverse.of(1.1, 100)),
        Survey.of(LatticeUniverse.of(CoxeterLattice.CELL_600)),
        Survey.of(LatticeUniverse.flat(100).withLambda(1e-7).withMasses(Masses.of(1, 2))));
  }

  @ParameterizedTest
  @MethodSource("surveys")
  void thePathRunsUnbrokenFromBoundaryToBoundary(Survey survey) {
    Table path = EXACT.path(survey.across(3), 1.2);
    assertEquals(4 * 101, path.rowCount());
    assertEquals(0, column(path, "t")[0], 1e-12);
    assertEquals(10, column(path, "r")[0], 1e-12);
    for (int cell = 1; cell <= 3; cell++) {
      Table before = inCell(path, cell - 1);
      Table here = inCell(path, cell);
      close(last(before, "r_b"), last(before, "r"), 1e-9);
      assertEquals(last(before, "x"), column(here, "x")[0], 1e-9);
      assertEquals(last(before, "y"), column(here, "y")[0], 1e-9);
      assertTrue(here.doubleColumn("t").difference().removeMissing().min() > 0);
    }
  }

  @Test
  void theBoundaryIsWhereFreeFallPutsItAtTheSameSchwarzschildTime() {
    Table path = inCell(EXACT.path(Survey.of(LatticeUniverse.flat(100)), 1), 1);
    double[] t = column(path, "t");
    double[] edge = column(path, "r_b");
    for (int i = 1; i < t.length; i++) {
      close(t[i] - t[0], FLAT.boundary().schwarzschildTime(edge[0], edge[i]), 1e-8);
    }
  }

  @Test
  void lightBendsByEinsteinsAngle() {
    double periapsis = 1e4;
    Survey survey = Survey.of(LatticeUniverse.flat(1e12)).fromRadius(periapsis).across(1);
    Table half = inCell(EXACT.path(survey, Math.PI / 2), 0);
    double bending = 2 * (last(half, "phi") - Math.acos(periapsis / last(half, "r")));
    double second = (15 * Math.PI / 16 - 1) / (periapsis * periapsis);
    close(2 / periapsis + second, bending, 1e-7);
  }

  @Test
  void farFromTheMassesTheMapIsAStraightLine() {
    Survey survey = Survey.of(LatticeUniverse.flat(1e12)).fromRadius(5e11).across(4);
    Table path = EXACT.path(survey, Math.PI / 2);
    assertEquals(0.5, path.doubleColumn("x").min(), 1e-4);
    assertEquals(0.5, path.doubleColumn("x").max(), 1e-4);
    close(9 * Math.sqrt(0.75), last(path, "y"), 1e-4);
  }

  @Test
  void aMirroredRayHasTheMirroredMap() {
    Survey survey = Survey.of(FLAT).across(2);
    Table one = EXACT.path(survey, 1);
    Table other = EXACT.path(survey, -1);
    assertArrayEquals(column(one, "x"), column(other, "x"), 1e-12);
    assertArrayEquals(one.doubleColumn("y").neg().asDoubleArray(), column(other, "y"), 1e-12);
  }

  @Test
  void aCapturedRayEndsAtTheHorizon() {
    close(1, last(EXACT.path(Survey.of(FLAT), 0), "r"), 1e-8);
    close(1, last(EXACT.path(Survey.of(FLAT).fromRadius(1.3), 1.5), "r"), 1e-8);
  }

  @Test
  void aPathOfTooManyCellsIsRefused() {
    Survey endless = Survey.of(FLAT).across(1_000_000_000);
    String message =
        assertThrows(IllegalArgumentException.class, () -> EXACT.path(endless, 1)).getMessage();
    assertTrue(message.startsWith("cells = more than 10000"), message);
  }
}
