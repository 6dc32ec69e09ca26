package lattice.analysis;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;
import tech.tablesaw.io.csv.CsvWriteOptions;

/**
 * Saves and loads tables with every digit, in UTF-8. Left to itself, tablesaw guesses the charset,
 * and takes a column for whole numbers if a sample of its rows ends in ".0".
 */
public final class Csv {
  private static final List<ColumnType> TYPES =
      List.of(
          ColumnType.BOOLEAN,
          ColumnType.INTEGER,
          ColumnType.LONG,
          ColumnType.DOUBLE,
          ColumnType.STRING);

  private Csv() {}

  /** Writes {@code table} to {@code file}, replacing what is there. NaN is an empty field. */
  public static void save(Table table, String file) {
    Objects.requireNonNull(table, "table");
    try (Writer writer = Files.newBufferedWriter(Path.of(file))) {
      table.write().csv(CsvWriteOptions.builder(writer).lineEnd("\n").build());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + Path.of(file).toAbsolutePath(), e);
    }
  }

  /** Reads a file with a header row, such as one from {@link #save} or the trace command. */
  public static Table load(String file) {
    Path path = Path.of(file);
    String text;
    try {
      text = Files.readString(path);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path.toAbsolutePath() + " as UTF-8 text", e);
    }
    return Table.read()
        .csv(
            CsvReadOptions.builder(new StringReader(text))
                .tableName(path.getFileName().toString())
                .columnTypesToDetect(TYPES)
                .sample(false)
                .ignoreZeroDecimal(false)
                .maxCharsPerColumn(-1)
                .locale(Locale.ROOT));
  }
}
