package lattice.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

class CsvTest {
  @TempDir Path folder;

  private void assertComesBack(Column<?>... columns) {
    String file = folder.resolve("table.csv").toString();
    Csv.save(Table.create(columns), file);
    Table loaded = Csv.load(file);
    assertEquals(columns.length, loaded.columnCount());
    for (int i = 0; i < columns.length; i++) {
      assertEquals(columns[i].name(), loaded.column(i).name());
      assertEquals(columns[i].type(), loaded.column(i).type());
      assertEquals(columns[i].asList(), loaded.column(i).asList());
    }
  }

  private Table load(String text, Charset charset) throws IOException {
    return Csv.load(Files.writeString(folder.resolve("given.csv"), text, charset).toString());
  }

  @Test
  void everyBitOfADoubleComesBack() {
    DoubleStream any = new Random(1).longs(20_000).mapToDouble(Double::longBitsToDouble);
    DoubleStream edges =
        DoubleStream.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE, 1 / 0.0, -1 / 0.0, Double.NaN);
    assertComesBack(DoubleColumn.create("z", DoubleStream.concat(any, edges)));
  }

  @Test
  void typesAndGapsComeBack() {
    assertComesBack(
        DoubleColumn.create("round", 1.0, 2.0, Double.NaN),
        DoubleColumn.create("gaps", Double.NaN, Double.NaN, Double.NaN),
        IntColumn.create("cell").append(0).appendMissing().append(1),
        LongColumn.create("rows", 1L, 30_000_000_001L, -5L),
        BooleanColumn.create("expanding").append(true).append(false).appendMissing());
  }

  @Test
  void textComesBack() {
    assertComesBack(
        StringColumn.create(
            "θ; \"a\",\tb",
            "<script>",
            "\"q\"",
            "\\rho",
            "a\nb",
            "a\r\nb",
            " x ",
            "",
            "NA",
            "# ∞",
            "\\\"",
            "\"\""));
    assertComesBack(
        StringColumn.create("id", "007", "1"), StringColumn.create("pair", "4,3", "0,5"));
  }

  @Test
  void anEmptyTableKeepsItsColumns() {
    assertComesBack(DoubleColumn.create("angle"), DoubleColumn.create("z_lw"));
  }

  @Test
  void filesFromSpreadsheetsReadTheSame() throws IOException {
    for (Table table :
        List.of(
            load("\uFEFFcell,z\r\n1,0.5\r\n\r\n2,-1.5E-3\r\n,\r\n", UTF_8),
            load("\uFEFFcell\tz\r\n1\t0.5\r\n2\t-0.0015", UTF_16LE),
            load("cell;z\r1;0,5\r2;−1,5e-3\r", UTF_8),
            load("\"cell\", \"z\"\n\"1\", .5\n+2 , \"-0.0015\"\n", UTF_8))) {
      assertEquals(List.of(1, 2), table.intColumn("cell").asList());
      assertEquals(List.of(0.5, -1.5e-3), table.doubleColumn("z").asList());
    }
  }

  @Test
  void doubtfulFilesAreRefusedWithTheCause() {
    refuses("not UTF-8", "größe\n1\n");
    refuses("is empty", "");
    refuses("3 fields in row 3, but 2", "a,b\n1,2\n0,5,2\n");
    refuses("two columns named \"\"", "Title,,\na,b,c\n");
    refuses("b = 1.234", "a;b\n1;1.234\n");
    assertThrows(UncheckedIOException.class, () -> Csv.load(folder + "/absent.csv"));
  }

  private void refuses(String words, String text) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> load(text, ISO_8859_1)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
