package lattice.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lattice.cli.Main;

/** Seconds for each row that the trace command writes to a file, in a 128 MB heap. */
record CommandRun(double wall, double processor) {
  private static final int RAYS = 200_000;
  private static final int CELLS = 50;

  /** Includes the start of the JVM. Processor time adds up the tracer, the writer and the JIT. */
  static CommandRun measure(int threads) throws IOException, InterruptedException {
    Path file = Files.createTempFile("sightings", ".csv");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx128m",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "trace",
                  "--angles=0.5:1.5:" + RAYS,
                  "--cells=" + CELLS,
                  "--threads=" + threads)
              .redirectOutput(file.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      // A process's time can be read only while it lives.
      Duration used = Duration.ZERO;
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        used = process.info().totalCpuDuration().orElse(used);
      }
      double wall = (System.nanoTime() - start) / 1e9;
      long rows = (long) RAYS * CELLS;
      try (Stream<String> lines = Files.lines(file)) {
        if (process.exitValue() != 0 || lines.count() != rows + 1) {
          throw new IOException("trace did not write its " + rows + " rows");
        }
      }
      return new CommandRun(wall / rows, used.toMillis() / 1e3 / rows);
    } finally {
      Files.delete(file);
    }
  }
}
