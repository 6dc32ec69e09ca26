package lattice.cosmology;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import lattice.internal.Quadrature;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoxeterLatticeTest {
  @Test
  void areTheRowsOfTableThree() {
    assertEquals(
        List.of(
            "tetrahedron 3 1 5",
            "cube 3 1 8",
            "tetrahedron 4 1 16",
            "octahedron 3 1 24",
            "dodecahedron 3 1 120",
            "tetrahedron 5 1 600",
            "cube 4 0 0",
            "cube 5 -1 0",
            "dodecahedron 4 -1 0",
            "dodecahedron 5 -1 0",
            "icosahedron 3 -1 0"),
        Arrays.stream(CoxeterLattice.values())
            .map(
                l ->
                    l.cellShape()
                        + " "
                        + l.cellsAtEdge()
                        + " "
                        + l.curvature()
                        + " "
                        + l.cellCount().orElse(0))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "600-cell;0.96080152145;1e-11",
        "cubic;1;0",
        "4,3,5;1.611485444;5e-10",
        "5,3,4;2.210585952;5e-10",
        "5,3,5;3.574729800;5e-10",
        "3,5,3;2.291677771;5e-10"
      })
  void energiesAreTheKnownOnes(String name, double energy, double tolerance) {
    assertEquals(energy, CoxeterLattice.named(name).energy(), tolerance);
  }

  /** Volumes by integration in Klein's model, which does not use Lobachevsky's function. */
  @ParameterizedTest
  @CsvSource({"4,3,5,6", "5,3,4,12", "5,3,5,12", "3,5,3,20"})
  void hyperbolicSpheresHaveTheCellsVolume(int p, int q, int r, int faces) {
    double coshInradius =
        Math.sin(Math.PI / p)
            * Math.cos(Math.PI / r)
            / Math.sqrt(Math.pow(Math.sin(Math.PI / p), 2) - Math.pow(Math.cos(Math.PI / q), 2));
    double height = Math.sqrt(1 - 1 / (coshInradius * coshInradius));
    double tanToEdge = Math.tan(Math.acos(Math.cos(Math.PI / q) / Math.sin(Math.PI / p)));
    DoubleUnaryOperator alongRay =
        polar -> {
          double distance = FastMath.atanh(height / Math.cos(polar));
          return Math.sin(polar) * (Math.sinh(2 * distance) - 2 * distance) / 4;
        };
    double wedge =
        Quadrature.integrate(
            phi -> Quadrature.integrate(alongRay, 0, Math.atan(tanToEdge / Math.cos(phi))),
            0,
            Math.PI / p);
    double psi = CoxeterLattice.named(p + "," + q + "," + r).angularRadius();
    close(2 * p * faces * wedge, Math.PI * (Math.sinh(2 * psi) - 2 * psi), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 5, 600, 1e6, 1e12})
  void closedSpheresShareTheThreeSphere(double cells) {
    double volume =
        Quadrature.integrate(
            x -> 4 * Math.PI * Math.pow(Math.sin(x), 2), 0, CoxeterLattice.angularRadius(cells));
    close(2 * Math.PI * Math.PI / cells, volume, 1e-13);
  }

  @Test
  void thePrintedHorizonRatioIsThatOfTheSines() {
    double psi = CoxeterLattice.CELL_600.angularRadius();
    double horizon = Math.asin(Math.pow(Math.sin(psi), 3));
    assertEquals(0.03894, horizon / psi, 5e-6);
    assertEquals(0.0392, Math.sin(horizon) / Math.sin(psi), 5e-5);
  }

  @ParameterizedTest
  @EnumSource(CoxeterLattice.class)
  void isFoundByNameOrSymbol(CoxeterLattice lattice) {
    assertSame(lattice, CoxeterLattice.named(lattice.toString().toUpperCase(Locale.ROOT)));
    assertSame(lattice, CoxeterLattice.named(" " + lattice.symbol()));
  }

  @Test
  void refusesOtherTilings() {
    refused("lattice = 7-cell", "600-cell; cubic; 4,3,5", () -> CoxeterLattice.named("7-cell"));
    refused("cell count = 1", "from 2", () -> CoxeterLattice.angularRadius(1));
  }
}
