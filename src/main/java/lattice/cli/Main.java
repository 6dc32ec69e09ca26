package lattice.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import lattice.internal.Require;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** {@code java -jar lattice-universe.jar trace ...}: sightings as CSV, for batch jobs. */
public final class Main {
  private static final int CANNOT_WRITE = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Exits with 0 however the rays end, 1 if the output cannot be written, and 2 on bad input. */
  public static void main(String[] args) {
    // System.out would hide a full disk or a closed pipe.
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static int run(String[] args, OutputStream out, PrintStream err) {
    TraceOptions options = new TraceOptions();
    CommandLine parser = new CommandLine(options).setExpandAtFiles(false);
    try {
      if (args.length == 0) {
        throw new IllegalArgumentException("a command is needed: try \"trace --help\"");
      }
      boolean help = Set.of("-h", "--help", "help").contains(args[0]);
      if (!help && !args[0].equals("trace")) {
        throw Require.refusal("command", args[0], "trace");
      }
      if (help || parser.parseArgs(args).isUsageHelpRequested()) {
        parser.usage(
            new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), Ansi.OFF);
      } else {
        new TraceRun(out, err, options.distances).run(options.survey(), options.tracer());
      }
      return 0;
    } catch (CommandLine.ParameterException e) {
      err.println("trace: " + e.getMessage() + ". \"trace --help\" lists the flags.");
      return BAD_INPUT;
    } catch (IllegalArgumentException e) {
      err.println("trace: " + withFlag(String.valueOf(e.getMessage()), parser));
      return BAD_INPUT;
    } catch (UncheckedIOException e) {
      err.println("trace: cannot write the output: " + e.getCause().getMessage());
      return CANNOT_WRITE;
    }
  }

  /** Turns a refusal of "cell radius = ..." into one of "--cell-radius = ...". */
  private static String withFlag(String refusal, CommandLine parser) {
    int end = Math.max(0, refusal.indexOf(" = "));
    String flag = "--" + refusal.substring(0, end).replace(' ', '-');
    boolean known = parser.getCommandSpec().optionsMap().containsKey(flag);
    return known ? flag + refusal.substring(end) : refusal;
  }
}
