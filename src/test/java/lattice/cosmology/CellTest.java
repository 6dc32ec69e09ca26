package lattice.cosmology;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import lattice.internal.Quadrature;
import lattice.spacetime.LwCoordinates;
import lattice.spacetime.RadialFall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellTest {
  private static final LatticeUniverse CLOSED = LatticeUniverse.of(CoxeterLattice.CELL_600);

  private static Cell launch(LatticeUniverse universe, double r) {
    return Cell.atLaunch(universe, r, OptionalDouble.empty());
  }

  /** The Schwarzschild time from the source's launch to the start of the boundary's worldline. */
  private static double boundaryStart(Cell cell) {
    return cell.boundary().startTime()
        + cell.geometry()
            .tortoiseDistance(cell.observer().startRadius(), cell.boundary().startRadius());
  }

  @Test
  void closedSourceAndBoundaryStartOnOneLwSlice() {
    Cell cell = launch(CLOSED, 10);
    RadialFall source = cell.observer().fall();
    close(0.9599, source.energy(), 1e-14);
    assertEquals(11.5904, cell.boundary().startRadius(), 5e-5);
    LwCoordinates lw = LwCoordinates.of(cell.geometry());
    double t = -source.schwarzschildTime(10, source.maximumRadius());
    double tau = lw.cosmologicalTime(t, 10);
    double label = CLOSED.boundary().maximumRadius();
    close(lw.radius(tau, label), cell.boundary().startRadius(), 1e-12);
    close(lw.schwarzschildTime(tau, label) - t, boundaryStart(cell), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "1.1,0", "1,1e-10", "1.1,1e-10"})
  void otherSourcesAndBoundariesStartOnOneCfSlice(double energy, double lambda) {
    Cell cell = launch(LatticeUniverse.of(energy, 3e4).withLambda(lambda), 10);
    double expected =
        Quadrature.integrate(
            r -> cell.boundary().fall().speed(r) / Math.sqrt(energy) / cell.geometry().f(r),
            10,
            3e4);
    close(expected, boundaryStart(cell), 1e-11);
    assertEquals(0, cell.timeSinceLaunch(0, 10), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-6, -1e-9, -1e-12, -1e-15, 1e-15, 1e-12, 1e-9})
  void nearlyFlatCellsAreNearlyTheFlatOne(double excess) {
    Cell flat = launch(LatticeUniverse.flat(3e4), 10);
    Cell cell = launch(LatticeUniverse.of(1 + excess, 3e4), 10);
    close(3e4, cell.boundary().startRadius(), 1e-13);
    // Speeds differ from the flat ones by a fraction (E − 1) r / 2R.
    double tolerance = 3e4 * Math.abs(excess) + 1e-13;
    close(boundaryStart(flat), boundaryStart(cell), tolerance);
    close(
        flat.observer().follow().moveTo(1e6).radius(),
        cell.observer().follow().moveTo(1e6).radius(),
        tolerance);
  }

  @Test
  void aScaledCellKeepsInStep() {
    Cell cell = launch(LatticeUniverse.of(1.1, 3e4), 10);
    Cell heavy = cell.scaled(8);
    close(2 * cell.boundary().radiusAfter(1e5), heavy.boundary().radiusAfter(1e5), 1e-13);
    close(2 * cell.observer().radiusAfter(1e5), heavy.observer().radiusAfter(1e5), 1e-13);
  }

  @Test
  void refusesASourceThatDoesNotFit() {
    refused("source radius = 1", "the horizon", () -> launch(CLOSED, 1));
    refused(
        "source radius = 100",
        "below 100 (the cell)",
        () -> launch(LatticeUniverse.flat(100), 100));
    refused("source radius = 25", "at most 24.93", () -> launch(CLOSED, 25));
    refused(
        "source energy = 0.97",
        "below 0.9608",
        () -> Cell.atLaunch(CLOSED, 10, OptionalDouble.of(0.97)));
  }

  @Test
  void printsItsStart() {
    assertEquals(
        "Cell with R = 1: at launch the boundary is at 11.5904 and the observer, with E = 0.9599, at 10",
        launch(CLOSED, 10).toString());
  }
}
