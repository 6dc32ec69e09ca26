package lattice.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lattice.exact.ExactTracer;

/** Times the flat and open program of RexGLiu/Lindquist-Wheeler on the ray of {@link Work#ray}. */
final class Peer {
  private static final int CELLS = 3;
  private static final int RUNS = 3;

  private Peer() {}

  /** The best of three runs with fixed blocks and Δt = 10 Δr. */
  static Cost measure(Path binary, String dr, String angularBlocks)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("peer");
    Path output = folder.resolve("rows");
    // Its answers, in order: cells; the number of angles and their range over π; where to write;
    // R and the grid; the cell's radius and 1 − E; the source's place.
    String answers =
        String.join(
            "\n",
            "" + CELLS,
            "1",
            "0.5",
            "0.09",
            folder + "/",
            "rows",
            "1",
            dr,
            angularBlocks,
            "10",
            "3E4",
            "0",
            "10",
            "0",
            "0",
            "");
    double best = Double.POSITIVE_INFINITY;
    List<String> lines = List.of();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(binary.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try (OutputStream input = process.getOutputStream()) {
        input.write(answers.getBytes(StandardCharsets.UTF_8));
      }
      if (process.waitFor() != 0) {
        throw new IOException(binary + " ended with status " + process.exitValue());
      }
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
      lines = Files.readAllLines(output).stream().filter(line -> !line.isBlank()).toList();
      Files.delete(output);
    }
    Files.delete(folder);
    List<String> rows = lines.subList(lines.size() - CELLS, lines.size());
    double error =
        Cost.error(
            column(rows, 1), column(rows, 2), Work.ray(CELLS).trace(new ExactTracer()).table());
    return new Cost(best / CELLS, Double.NaN, error);
  }

  private static double[] column(List<String> rows, int index) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.split("\t", -1)[index]))
        .toArray();
  }
}
