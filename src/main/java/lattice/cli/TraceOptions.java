package lattice.cli;

import static lattice.internal.Limits.MOST_STREAMED_ROWS;
import static lattice.internal.Limits.MOST_THREADS;

import java.util.Arrays;
import java.util.regex.Pattern;
import lattice.cosmology.CoxeterLattice;
import lattice.cosmology.LatticeUniverse;
import lattice.cosmology.Masses;
import lattice.exact.ExactTracer;
import lattice.internal.Require;
import lattice.regge.ReggeGrid;
import lattice.regge.ReggeTracer;
import lattice.tracing.Survey;
import lattice.tracing.Tracer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags of the trace command, and the survey and tracer that they ask for. */
@Command(
    name = "trace",
    sortOptions = false,
    customSynopsis = "java -jar lattice-universe.jar trace [FLAG...]",
    description = {
      "Traces light through a lattice universe, and writes a CSV row for each sighting.",
      "Lengths and times are in the launch cell's Schwarzschild radius R."
    })
final class TraceOptions {
  private static final double DEFAULT_CELL_RADIUS = 3e4;
  private static final double LONGEST_DEFAULT_DT = 1e3;

  /** Java's own syntax would also take "1d" and "0x1p3". */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|NaN|Infinity)");

  // Numbers are kept as text, so that a refusal can quote what was typed.

  @Parameters(hidden = true)
  String command;

  @Option(
      names = "--energy",
      paramLabel = "E",
      description = "The boundary's E: below 1 closed, 1 flat (default), above 1 open.")
  String energy;

  @Option(
      names = "--lattice",
      paramLabel = "NAME",
      description = "Instead of --energy: a lattice, such as 600-cell or 4,3,5.")
  String lattice;

  @Option(
      names = "--cell-radius",
      paramLabel = "R",
      description = "At launch; flat and open only. Default 3e4.")
  String cellRadius;

  @Option(names = "--source-radius", paramLabel = "R", description = "Default 10.")
  String sourceRadius = "10";

  @Option(
      names = "--source-energy",
      paramLabel = "E",
      description = "Default: the boundary's if flat or open, 0.9599 in the 600-cell.")
  String sourceEnergy;

  @Option(
      names = "--angles",
      paramLabel = "A,B,...",
      description =
          "Launch angles in radians from outward, or FROM:TO:COUNT with both ends included. Default pi/2.")
  String angles;

  @Option(names = "--cells", paramLabel = "N", description = "Boundaries to cross. Default 15.")
  String cells;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  String threads;

  @Option(names = "--method", paramLabel = "exact|regge", description = "Default exact.")
  String method = "exact";

  @Option(
      names = "--blocks",
      paramLabel = "fixed|growing",
      description = "Regge only. Default: fixed if --dr is given, or else growing.")
  String blocks;

  @Option(
      names = "--dr",
      paramLabel = "X",
      description =
          "Regge only: a block's radial length, or the least one. Default 1e-7 growing, 0.01 fixed.")
  String dr;

  @Option(
      names = "--dt",
      paramLabel = "X",
      description =
          "Regge only: a block's time interval. Default 10 dr, or 0.01 if --dr is left out.")
  String dt;

  @Option(
      names = "--angular-blocks",
      paramLabel = "N",
      description = "Regge only: blocks round the circle. Default 3e5.")
  String angularBlocks;

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description = "The cosmological constant in 1/R^2; exact only.")
  String lambda;

  @Option(
      names = "--masses",
      paramLabel = "A,B,...",
      description = "The cells' masses from the launch cell on, repeated.")
  String masses;

  @Option(names = "--distances", description = "Adds the columns d_a and d_l; exact only.")
  boolean distances;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this text.")
  boolean help;

  Survey survey() {
    Survey survey = Survey.of(universe());
    if (sourceEnergy != null) {
      survey = survey.withSourceEnergy(number("source energy", sourceEnergy));
    }
    survey = survey.fromRadius(number("source radius", sourceRadius));
    if (angles != null) {
      survey = withAngles(survey);
    }
    if (cells != null) {
      survey = survey.across(count("cells", cells, MOST_STREAMED_ROWS));
    }
    if (threads != null) {
      survey = survey.onThreads((int) count("threads", threads, MOST_THREADS));
    }
    return distances ? survey.withDistances() : survey;
  }

  private LatticeUniverse universe() {
    if (energy != null && lattice != null) {
      throw Require.refusal("energy", energy, "left out when --lattice is given");
    }
    double e =
        lattice != null ? CoxeterLattice.named(lattice).energy() : number("energy", energy, 1);
    LatticeUniverse universe =
        e > 0 && e < 1 && cellRadius == null
            ? LatticeUniverse.closed(e)
            : LatticeUniverse.of(e, number("cell radius", cellRadius, DEFAULT_CELL_RADIUS));
    if (lambda != null) {
      universe = universe.withLambda(number("lambda", lambda));
    }
    return masses == null ? universe : universe.withMasses(Masses.of(list("masses", masses)));
  }

  private Survey withAngles(Survey survey) {
    if (!angles.contains(":")) {
      return survey.atAngles(list("angles", angles));
    }
    String[] parts = angles.split(":", -1);
    if (parts.length != 3) {
      throw Require.refusal("angles", angles, "A,B,... or FROM:TO:COUNT");
    }
    int count = (int) count("--angles COUNT", parts[2], Integer.MAX_VALUE);
    double from = number("angles", parts[0]);
    double to = number("angles", parts[1]);
    if (count == 1 && from != to) {
      throw Require.refusal("angles", angles, "a range with a COUNT of at least 2, or equal ends");
    }
    return survey.atAngleRange(from, to, count);
  }

  Tracer tracer() {
    if (method.equals("regge")) {
      return new ReggeTracer(grid());
    } else if (!method.equals("exact")) {
      throw Require.refusal("method", method, "exact or regge");
    }
    refuseIfGiven("blocks", blocks);
    refuseIfGiven("dr", dr);
    refuseIfGiven("dt", dt);
    refuseIfGiven("angular blocks", angularBlocks);
    return new ExactTracer();
  }

  private ReggeGrid grid() {
    if (blocks != null && !blocks.equals("fixed") && !blocks.equals("growing")) {
      throw Require.refusal("blocks", blocks, "fixed or growing");
    }
    boolean fixed = blocks == null ? dr != null : blocks.equals("fixed");
    ReggeGrid standard = ReggeGrid.standard();
    double length = number("dr", dr, fixed ? 0.01 : standard.dr());
    double height =
        number("dt", dt, dr == null ? standard.dt() : Math.min(10 * length, LONGEST_DEFAULT_DT));
    double round = number("angular blocks", angularBlocks, standard.angularBlocks());
    return fixed
        ? ReggeGrid.fixed(length, height, round)
        : ReggeGrid.growing(length, height, round);
  }

  private static void refuseIfGiven(String name, String text) {
    if (text != null) {
      throw Require.refusal(name, text, "left out, unless --method is regge");
    }
  }

  private static double number(String name, String text, double otherwise) {
    return text == null ? otherwise : number(name, text);
  }

  private static double number(String name, String text) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw Require.refusal(name, '"' + text + '"', "a number, such as 0.5 or 3e4");
    }
    return Double.parseDouble(text);
  }

  private static double[] list(String name, String text) {
    return Arrays.stream(text.split(",", -1)).mapToDouble(part -> number(name, part)).toArray();
  }

  private static long count(String name, String text, long most) {
    double value = number(name, text);
    if (!(value >= 1 && value <= most && value % 1 == 0)) {
      throw Require.refusal(name, text, "a whole number from 1 to " + most);
    }
    return (long) value;
  }
}
