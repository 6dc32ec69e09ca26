package lattice.exact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import lattice.cosmology.LatticeUniverse;
import lattice.tracing.Survey;
import lattice.tracing.SurveyResult;
import tech.tablesaw.api.Table;

/** Shorthand for tests that trace rays exactly. */
public final class Rays {
  public static final ExactTracer EXACT = new ExactTracer();

  /** The universe of Figure 13. */
  public static final LatticeUniverse FLAT = LatticeUniverse.flat(3e4);

  private Rays() {}

  public static Table sightings(Survey survey) {
    return survey.trace(EXACT).table();
  }

  /** The first ray's outcome. */
  public static String outcome(SurveyResult result) {
    return result.outcomes().getString(0, "outcome");
  }

  public static double[] column(Table table, String name) {
    return table.numberColumn(name).asDoubleArray();
  }

  public static double last(Table table, String name) {
    return table.numberColumn(name).getDouble(table.rowCount() - 1);
  }

  /** Every number is finite, and time runs forward along the table's one ray. */
  public static void assertSound(Table table) {
    for (var column : table.numericColumns()) {
      assertTrue(Arrays.stream(column.asDoubleArray()).allMatch(Double::isFinite), column.name());
    }
    double[] times = column(table, "tau");
    for (int i = 0; i < times.length; i++) {
      assertTrue(times[i] >= (i == 0 ? 0 : times[i - 1]), "time at row " + i);
    }
  }
}
