package lattice.analysis;

/** Refusals of a chart's arguments. */
final class PlotChecks {
  private PlotChecks() {}

  static void require(boolean valid, String name, Object value, String allowed) {
    if (!valid) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be " + allowed);
    }
  }

  static double finite(String name, double value) {
    require(Double.isFinite(value), name, value, "finite");
    return value;
  }

  static double[] interval(double from, double to) {
    require(finite("from", from) < finite("to", to), "to", to, "above from, which is " + from);
    return new double[] {from, to};
  }
}
