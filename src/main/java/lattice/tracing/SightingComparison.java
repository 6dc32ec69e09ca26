package lattice.tracing;

import lattice.internal.Require;
import tech.tablesaw.api.Table;

/** Compares two tables of sightings, each in order of ray and cell. */
final class SightingComparison {
  private SightingComparison() {}

  static double largestDifference(Table ours, Table theirs) {
    long[] ourKeys = keys(ours);
    long[] theirKeys = keys(theirs);
    double[][] ourValues = values(ours);
    double[][] theirValues = values(theirs);
    double largest = -1;
    int j = 0;
    for (int i = 0; i < ourKeys.length; i++) {
      while (j < theirKeys.length && theirKeys[j] < ourKeys[i]) {
        j++;
      }
      if (j < theirKeys.length && theirKeys[j] == ourKeys[i]) {
        for (int column = 0; column < ourValues.length; column++) {
          largest = Math.max(largest, Math.abs(ourValues[column][i] / theirValues[column][j] - 1));
        }
      }
    }
    if (largest < 0) {
      throw Require.refusal("shared sightings", 0, "at least 1 to compare two results");
    }
    return largest;
  }

  private static long[] keys(Table table) {
    int[] rays = table.intColumn("ray").asIntArray();
    int[] cells = table.intColumn("cell").asIntArray();
    long[] keys = new long[rays.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) rays[i] << 32) + cells[i];
    }
    return keys;
  }

  private static double[][] values(Table table) {
    return new double[][] {
      table.doubleColumn("r_obs").asDoubleArray(),
      table.doubleColumn("z_flrw").add(1).asDoubleArray(),
      table.doubleColumn("z_lw").add(1).asDoubleArray()
    };
  }
}
