package lattice.tracing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Traces a survey's rays on worker threads, and delivers their rows in order on the caller's. */
final class SurveyRun {
  private static final int ROWS_PER_HANDOVER = 1024;
  private static final long REPORT_NANOS = 200_000_000;

  private final Survey survey;
  private final IntFunction<RayLoop> rays;
  private final RowQueue queue;
  private final List<Worker> workers = new ArrayList<>();
  private volatile Throwable failure;

  SurveyRun(Survey survey, IntFunction<RayLoop> rays) {
    this.survey = survey;
    this.rays = rays;
    // Short rays go in batches, so that the threads seldom meet, yet finish together.
    long batch =
        Math.min(ROWS_PER_HANDOVER / survey.lastCell(), survey.rays / (64L * survey.threads));
    queue = new RowQueue(survey.rays, (int) Math.max(1, batch));
  }

  void deliver(Consumer<Sighting> sightings, Consumer<RayEnd> ends) {
    Consumer<Object> rows =
        row -> {
          if (row instanceof Sighting sighting) {
            sightings.accept(sighting);
          } else {
            ends.accept((RayEnd) row);
          }
        };
    Consumer<Progress> listener = Progress.newListener();
    long start = System.nanoTime();
    boolean interrupted = false;
    try {
      for (int i = 0; i < Math.min(survey.threads, survey.rays); i++) {
        workers.add(new Worker());
      }
      workers.forEach(worker -> worker.thread.start());
      long reported = start;
      while (!queue.exhausted() && failure == null) {
        queue.take(REPORT_NANOS / 1_000_000).forEach(rows);
        if (System.nanoTime() - reported >= REPORT_NANOS) {
          reported = System.nanoTime();
          listener.accept(progress(start, false));
        }
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      interrupted |= stopWorkers();
      listener.accept(progress(start, true));
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    } else if (interrupted) {
      queue.drain().forEach(rows);
      Thread.currentThread().interrupt();
      throw new SurveyInterruptedException("The survey was interrupted");
    }
  }

  /** Waits until no worker runs. Returns whether this thread was interrupted meanwhile. */
  private boolean stopWorkers() {
    queue.close();
    workers.forEach(worker -> worker.thread.interrupt());
    boolean interrupted = false;
    for (Worker worker : workers) {
      while (worker.thread.isAlive()) {
        try {
          worker.thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    return interrupted;
  }

  private Progress progress(long start, boolean finished) {
    double done = workers.stream().mapToDouble(Worker::raysDone).sum();
    return new Progress(
        Math.min(1, done / survey.rays), Duration.ofNanos(System.nanoTime() - start), finished);
  }

  private final class Worker {
    private final Thread thread = new Thread(this::work, "lattice-survey");
    private volatile RayLoop current;
    private volatile double finished;
    private RowQueue.Batch batch;
    private List<Object> rows = new ArrayList<>();
    private long handedOver = System.nanoTime();

    Worker() {
      thread.setDaemon(true);
    }

    double raysDone() {
      RayLoop ray = current;
      return finished + (ray == null ? 0 : ray.progress());
    }

    private void work() {
      double done = 0;
      try {
        for (batch = queue.claim(); batch != null; batch = queue.claim()) {
          for (int ray = batch.first; ray < batch.end && !thread.isInterrupted(); ray++) {
            RayLoop loop = rays.apply(ray);
            current = loop;
            RayEnd end = loop.run(this::add);
            add(end);
            current = null;
            done += end.outcome() == Outcome.INTERRUPTED ? loop.progress() : 1;
            finished = done;
          }
          handOver(true);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
        queue.close();
      }
    }

    private void add(Object row) {
      rows.add(row);
      if (rows.size() >= ROWS_PER_HANDOVER || System.nanoTime() - handedOver > REPORT_NANOS) {
        handOver(false);
      }
    }

    private void handOver(boolean last) {
      queue.put(batch, rows, last);
      rows = new ArrayList<>();
      handedOver = System.nanoTime();
    }
  }
}
