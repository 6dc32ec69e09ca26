package lattice.benchmark;

import lattice.exact.ExactTracer;
import lattice.tracing.SurveyResult;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import tech.tablesaw.api.Table;

/** Seconds and bytes allocated for each cell crossed, and the largest relative error in 1 + z. */
record Cost(double seconds, double bytes, double error) {
  /** The best iteration, as for the peer: other work on the machine can only add time. */
  static Cost of(Work work) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(SurveyBenchmark.class.getName())
            .param("work", work.name())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    // Minutes long, so once is enough. Its rows are the fast path's, to rounding.
    boolean once = work == Work.PAPER_BLOCK_BY_BLOCK;
    if (once) {
      options
          .mode(Mode.SingleShotTime)
          .forks(1)
          .warmupIterations(0)
          .measurementIterations(1)
          .timeout(TimeValue.hours(2));
    }
    RunResult run = new Runner(options.build()).runSingle();
    double seconds = run.getPrimaryResult().getStatistics().getMin();
    double bytes = run.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    SurveyResult result = work.survey.trace(once ? Work.PAPER.tracer : work.tracer);
    Table rows = result.table();
    double error =
        error(
            rows.doubleColumn("z_flrw").asDoubleArray(),
            rows.doubleColumn("z_lw").asDoubleArray(),
            work.survey.trace(new ExactTracer()).table());
    double cells = result.outcomes().intColumn("cells").sum();
    return new Cost(seconds / cells, bytes / cells, error);
  }

  static double error(double[] flrw, double[] lattice, Table exact) {
    double largest = 0;
    for (int i = 0; i < exact.rowCount(); i++) {
      double first = (1 + flrw[i]) / (1 + exact.doubleColumn("z_flrw").getDouble(i));
      double second = (1 + lattice[i]) / (1 + exact.doubleColumn("z_lw").getDouble(i));
      largest = Math.max(largest, Math.max(Math.abs(first - 1), Math.abs(second - 1)));
    }
    return largest;
  }
}
