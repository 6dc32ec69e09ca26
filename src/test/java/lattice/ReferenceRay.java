package lattice;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lattice.cosmology.LatticeUniverse;
import lattice.cosmology.Masses;
import lattice.tracing.Survey;
import tech.tablesaw.api.Table;

/** One ray of the independent integration in data/reference. */
public record ReferenceRay(String name, List<Map<String, String>> rows) {
  public static List<ReferenceRay> in(String file) {
    try {
      List<String> lines = Files.readAllLines(Path.of("data", "reference", file));
      String[] header = lines.get(0).split(",");
      Map<String, List<Map<String, String>>> rays = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] fields = line.split(",", -1);
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < header.length; i++) {
          row.put(header[i], fields[i]);
        }
        String inputs = String.join(",", Arrays.copyOf(fields, 8));
        rays.computeIfAbsent(inputs, key -> new ArrayList<>()).add(row);
      }
      return rays.entrySet().stream()
          .map(ray -> new ReferenceRay(ray.getKey(), ray.getValue()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String column) {
    return rows.get(0).get(column);
  }

  public double input(String column) {
    return Double.parseDouble(text(column));
  }

  public Survey survey() {
    LatticeUniverse universe =
        text("cell_radius").isEmpty()
            ? LatticeUniverse.closed(input("energy"))
            : LatticeUniverse.of(input("energy"), input("cell_radius"));
    if (!text("lambda").isEmpty()) {
      universe = universe.withLambda(input("lambda"));
    }
    if (!text("masses").isEmpty()) {
      double[] masses =
          Arrays.stream(text("masses").split(" ")).mapToDouble(Double::parseDouble).toArray();
      universe = universe.withMasses(Masses.of(masses));
    }
    Survey survey =
        Survey.of(universe)
            .fromRadius(input("source_radius"))
            .atAngles(input("angle"))
            .across((long) input("cells"));
    return text("source_energy").isEmpty()
        ? survey
        : survey.withSourceEnergy(input("source_energy"));
  }

  /**
   * The largest relative error of a table's rows in r_obs, 1 + z and d_l; infinite if cells differ.
   */
  public double errorOf(Table table) {
    double largest = table.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; i < table.rowCount(); i++) {
      if (i >= rows.size()
          || table.intColumn("cell").getInt(i) != Integer.parseInt(rows.get(i).get("cell"))) {
        return Double.POSITIVE_INFINITY;
      }
      for (String column : List.of("r_obs", "z_flrw", "z_lw", "d_l")) {
        if (table.containsColumn(column)) {
          double shift = column.startsWith("z") ? 1 : 0;
          double expected = Double.parseDouble(rows.get(i).get(column)) + shift;
          largest =
              Math.max(
                  largest,
                  Math.abs((table.doubleColumn(column).getDouble(i) + shift) / expected - 1));
        }
      }
    }
    return largest;
  }

  @Override
  public String toString() {
    return name;
  }
}
