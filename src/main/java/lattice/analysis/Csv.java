package lattice.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import lattice.internal.Require;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Saves and loads tables with every digit and every character. Left to itself, tablesaw guesses the
 * charset and the types from samples, reads "0,5" as 5, and drops text such as "NA".
 */
public final class Csv {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w+");

  private Csv() {}

  /**
   * Writes {@code table} to {@code file} in UTF-8, replacing what is there. Text is quoted, and a
   * missing number is NaN.
   */
  public static void save(Table table, String file) {
    Require.given("table", table);
    Path path = Path.of(Require.given("file", file));
    try (Writer writer = Files.newBufferedWriter(path)) {
      StringJoiner header = new StringJoiner(",", "", "\n");
      for (String name : table.columnNames()) {
        header.add(PLAIN_NAME.matcher(name).matches() ? name : quoted(name));
      }
      writer.write(header.toString());
      for (int row = 0; row < table.rowCount(); row++) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Column<?> column : table.columns()) {
          line.add(field(column, row));
        }
        writer.write(line.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + path.toAbsolutePath(), e);
    }
  }

  /**
   * Reads a file with a header row, such as one from {@link #save}, the trace command or a
   * spreadsheet. A column holds whole numbers, doubles or flags if all its fields do, and otherwise
   * text. Fields may also be parted by tabs, or by semicolons with decimal commas.
   *
   * @throws IllegalArgumentException if the file is not Unicode text, or its rows differ in length
   */
  public static Table load(String file) {
    Path path = Path.of(Require.given("file", file));
    try {
      return new CsvReader(path).table();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path.toAbsolutePath(), e);
    }
  }

  private static String field(Column<?> column, int row) {
    if (column instanceof NumericColumn<?>) {
      return column.isMissing(row) ? "NaN" : column.get(row).toString();
    }
    String text = column.isMissing(row) ? "" : column.get(row).toString();
    return column instanceof BooleanColumn && !text.isEmpty() ? text : quoted(text);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
