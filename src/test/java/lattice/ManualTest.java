package lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's samples as a reader would, and follows its links. */
class ManualTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("data/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> matches(Path page, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(page))
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  @Test
  void theJavaSamplesRun() throws IOException {
    List<String> imports = matches(Path.of("docs/api.md"), "(?m)^(import .*;)$");
    int blocks = 0;
    for (Path page : pages()) {
      List<String> samples = matches(page, "(?s)```java\n(.*?)```");
      blocks += samples.size();
      if (!samples.isEmpty()) {
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
          shell.addToClasspath(System.getProperty("java.class.path"));
          imports.forEach(line -> evaluate(shell, line, page));
          evaluate(shell, "{\n" + String.join("", samples) + "}", page);
        }
      }
    }
    assertTrue(blocks >= 10);
  }

  private static void evaluate(JShell shell, String code, Path page) {
    for (SnippetEvent event : shell.eval(code)) {
      List<String> errors =
          shell.diagnostics(event.snippet()).map(error -> error.getMessage(Locale.ROOT)).toList();
      assertEquals(Snippet.Status.VALID, event.status(), page + ": " + errors);
      assertNull(event.exception(), page.toString());
    }
  }

  @Test
  void theTraceCommandsRun() throws Exception {
    List<String> lines =
        matches(Path.of("docs/trace.md"), "(?m)^java -jar target/lattice-universe.jar (.*)$");
    assertFalse(lines.isEmpty());
    for (String line : lines) {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), "lattice.cli.Main"));
      command.addAll(List.of(line.split(" ")));
      Process process = new ProcessBuilder(command).start();
      long rows = process.inputReader().lines().count() - 1;
      assertEquals(0, process.waitFor(), line);
      assertTrue(rows > 0, line);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    for (String link : matches(page, "\\]\\((?!https:|#)([^)#]+)")) {
      assertTrue(Files.exists(page.resolveSibling(link)), link);
    }
  }
}
