package lattice.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lattice.internal.Require;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** A least-squares fit of one column of a table to a polynomial in another. */
public final class Fit {
  private final String xName;
  private final String yName;
  private final int[] powers;
  private final double[] coefficients = new double[3];
  private final double rms;
  private final int points;

  private Fit(Table table, String xName, String yName, int... powers) {
    this.xName = xName;
    this.yName = yName;
    this.powers = powers;
    double[] x = numbers(table, xName);
    double[] y = numbers(table, yName);
    points = x.length;
    if (points <= powers.length) {
      throw Require.refusal("rows", points, "at least " + (powers.length + 1) + " for this fit");
    }
    // In units of the largest |x|, so that one threshold tells a singular fit at any scale.
    double unit = Math.max(Arrays.stream(x).map(Math::abs).max().orElseThrow(), Double.MIN_NORMAL);
    double[][] terms = new double[points][powers.length];
    for (int row = 0; row < points; row++) {
      for (int i = 0; i < powers.length; i++) {
        terms[row][i] = Math.pow(x[row] / unit, powers[i]);
      }
    }
    OLSMultipleLinearRegression regression =
        new OLSMultipleLinearRegression(1e-14 * Math.sqrt(points));
    regression.setNoIntercept(true);
    regression.newSampleData(y, terms);
    try {
      double[] scaled = regression.estimateRegressionParameters();
      for (int i = 0; i < powers.length; i++) {
        coefficients[powers[i]] = scaled[i] / Math.pow(unit, powers[i]);
        if (!Double.isFinite(coefficients[powers[i]])) {
          throw Require.refusal("column", xName, "rescaled: a coefficient overflows");
        }
      }
    } catch (SingularMatrixException e) {
      throw Require.refusal("column", xName, "spread over at least " + powers.length + " values");
    }
    rms = regression.estimateRegressionStandardError();
  }

  private static double[] numbers(Table table, String name) {
    if (!Require.given("table", table).containsColumn(Require.given("column", name))
        || !(table.column(name) instanceof NumericColumn<?> column)) {
      throw Require.refusal("column", name, "a numeric column among " + table.columnNames());
    }
    double[] values = column.asDoubleArray();
    for (int row = 0; row < values.length; row++) {
      double value = column.isMissing(row) ? Double.NaN : values[row];
      if (!Double.isFinite(value)) {
        throw Require.refusal(name + " in row " + row, value, "a finite number");
      }
    }
    return values;
  }

  /** Fits y = gradient x + intercept. */
  public static Fit linear(Table table, String x, String y) {
    return new Fit(table, x, y, 0, 1);
  }

  /** Fits y = c₂x² + c₁x + c₀. */
  public static Fit quadratic(Table table, String x, String y) {
    return new Fit(table, x, y, 0, 1, 2);
  }

  /** Fits y = c₂x² + c₀, as Appendix B does. */
  public static Fit evenQuadratic(Table table, String x, String y) {
    return new Fit(table, x, y, 0, 2);
  }

  /**
   * A linear fit for each value of the numeric column {@code group}, in order of first appearance.
   * Columns: the group, {@code gradient}, {@code intercept}, {@code rms} and {@code points}.
   */
  public static Table linearBy(Table table, String x, String y, String group) {
    double[] keys = numbers(table, group);
    Map<Double, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < keys.length; row++) {
      rows.computeIfAbsent(keys[row], key -> new ArrayList<>()).add(row);
    }
    List<Fit> fits = new ArrayList<>();
    rows.forEach(
        (key, members) -> {
          if (members.size() < 3) {
            throw Require.refusal(
                "rows with " + group + " " + Require.show(key), members.size(), "at least 3");
          }
          fits.add(
              linear(table.rows(members.stream().mapToInt(Integer::intValue).toArray()), x, y));
        });
    return Table.create(
        "Fits of " + y + " against " + x,
        DoubleColumn.create(group, rows.keySet().stream().mapToDouble(Double::doubleValue)),
        DoubleColumn.create("gradient", fits.stream().mapToDouble(Fit::gradient)),
        DoubleColumn.create("intercept", fits.stream().mapToDouble(Fit::intercept)),
        DoubleColumn.create("rms", fits.stream().mapToDouble(Fit::rms)),
        IntColumn.create("points", fits.stream().mapToInt(Fit::points)));
  }

  /** The constant term. */
  public double intercept() {
    return coefficients[0];
  }

  /** The coefficient of x. */
  public double gradient() {
    return coefficients[1];
  }

  /** The coefficient of x². */
  public double quadraticTerm() {
    return coefficients[2];
  }

  /** The paper's RMS of residuals: √(sum of squares / (points − terms)). */
  public double rms() {
    return rms;
  }

  /** The number of rows fitted. */
  public int points() {
    return points;
  }

  /** The fitted y at {@code x}. */
  public double at(double x) {
    return coefficients[0] + x * (coefficients[1] + x * coefficients[2]);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(yName + " =");
    for (int i = powers.length - 1; i >= 0; i--) {
      double coefficient = coefficients[powers[i]];
      boolean leading = i == powers.length - 1;
      text.append(leading ? " " : coefficient < 0 ? " - " : " + ")
          .append(Require.brief(leading ? coefficient : Math.abs(coefficient)))
          .append(powers[i] == 0 ? "" : powers[i] == 1 ? " " + xName : " " + xName + "^2");
    }
    return text + " (RMS " + Require.brief(rms) + ", " + points + " points)";
  }
}
