package org.hushlink.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.hushlink.io.text.BadInputException;
import org.hushlink.spark.RangeTask.Reply;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.run.Ledger;
import org.hushlink.study.trial.Ranges;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRange;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Completes a ledger on a cluster. Ranges go out in overlapping jobs, so that no executor waits for
 * the slowest task of one. Each is stored when it comes back, and read into the ledger in order.
 */
final class SparkRun {
  private static final String JOB_GROUP = "hushlink";

  /** So many tasks are out for each core of the cluster, at most. */
  private static final int TASKS_PER_CORE = 4;

  private static final long TASK_BYTES = 8 << 20;

  /** What all tasks that are out may take of the driver's memory together. */
  private static final long WINDOW_BYTES = Runtime.getRuntime().maxMemory() / 4;

  /** A result holds a Parquet footer and Spark's own metrics besides its trials. */
  private static final long RESULT_OVERHEAD_BYTES = 16 << 10;

  private final JavaSparkContext spark;
  private final HadoopFolder folder;

  /** What the results of one job may add up to; Spark aborts a job that sends back more. */
  private final long jobBytes;

  private final Ledger ledger;
  private final Plan plan;
  private final Parts parts;
  private final double taskNanos;
  private final Costs costs;
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private long nextTrial;
  private int tasksOut;

  SparkRun(
      JavaSparkContext spark, Ledger ledger, HadoopFolder folder, double taskSeconds, Costs costs)
      throws IOException {
    this.spark = spark;
    this.folder = folder;
    long limit = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    jobBytes = limit > 0 ? limit / 2 : Long.MAX_VALUE;
    this.ledger = ledger;
    plan = ledger.summary().plan();
    parts = new Parts(folder, plan);
    taskNanos = taskSeconds * 1e9;
    this.costs = costs;
  }

  void complete() throws IOException {
    spark.setJobGroup(JOB_GROUP, plan.title(), true);
    try (Ranges ranges = new Ranges(plan)) {
      parts.rename();
      while (!ledger.summary().complete()) {
        long needed = ledger.summary().trials() + 1;
        if (parts.has(needed)) {
          ledger.add(parts.readFrom(needed));
        } else {
          nextTrial = Math.max(nextTrial, needed);
          submitIfDue(ranges);
          receive();
        }
      }
      parts.keepUpTo(ledger.summary().trials());
      if (parts.nextMissing(1) <= ledger.summary().trials()) {
        copyLocalTrials(Math.max(1, TASK_BYTES / ranges.bytesPerTrial()));
      }
      folder.deleteTemporaries();
      folder.subfolder(Parts.FOLDER).deleteTemporaries();
    } finally {
      if (tasksOut > 0 && !spark.sc().isStopped()) {
        spark.setLogLevel("OFF"); // Spark would report each task that we stop as a fault.
        spark.cancelJobGroup(JOB_GROUP);
      }
    }
  }

  private void submitIfDue(Ranges ranges) {
    long fitting = Math.max(1, WINDOW_BYTES / ranges.bytesPerTrial());
    int cores = spark.defaultParallelism();
    int window = (int) Math.min(fitting, (long) TASKS_PER_CORE * cores);
    if (tasksOut > window / 2) {
      return;
    }
    long taskBytes = Math.min(TASK_BYTES, jobBytes - RESULT_OVERHEAD_BYTES);
    long most = Math.min(fitting / window, taskBytes / ranges.bytesPerTrial());
    List<TrialRange> job = new ArrayList<>();
    long bytes = 0;
    nextTrial = parts.nextMissing(nextTrial);
    while (tasksOut + job.size() < window && nextTrial <= plan.trials()) {
      long size = Math.min(Math.min(most, parts.gapAt(nextTrial)), timelySize(window));
      TrialRange range = ranges.from(nextTrial, (int) Math.max(1, size));
      long result = range.count() * ranges.bytesPerTrial() + RESULT_OVERHEAD_BYTES;
      if (!job.isEmpty() && bytes + result > jobBytes) {
        submit(job);
        job = new ArrayList<>();
        bytes = 0;
      }
      job.add(range);
      bytes += result;
      nextTrial = parts.nextMissing(range.last() + 1);
    }
    if (!job.isEmpty()) {
      submit(job);
    }
  }

  /** Towards the end tasks shrink, to a tenth at most, so that all cores finish together. */
  private long timelySize(int window) {
    double full = costs.trialsIn(taskNanos);
    double fairShare = (double) (ledger.summary().expectedTrials() - nextTrial) / window;
    return (long) Math.min(full, Math.max(full / 10, fairShare));
  }

  private void submit(List<TrialRange> job) {
    List<Object> partitions = IntStream.range(0, job.size()).mapToObj(k -> (Object) k).toList();
    spark.setJobDescription(
        "Trials " + job.get(0).first() + " to " + job.get(job.size() - 1).last());
    spark
        .sc()
        .submitJob(
            spark.parallelize(job, job.size()).rdd(),
            new RangeTask(plan.source()),
            CollectionConverters.asScala(partitions).toList(),
            (partition, reply) -> {
              replies.add(reply);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT)
        .onComplete(
            end ->
                end.isFailure() && replies.add(new RangeTask.Failed(end.failed().get().toString())),
            ExecutionContext.global());
    tasksOut += job.size();
    costs.start();
  }

  private void receive() throws IOException {
    Reply reply;
    try {
      reply = replies.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the study was interrupted; run it again to resume");
    }
    if (reply instanceof RangeTask.Solved solved) {
      parts.store(solved.first(), solved.last(), solved.parquet());
      tasksOut--;
      costs.add(solved);
    } else if (reply instanceof RangeTask.Refused refused) {
      throw new BadInputException(refused.message());
    } else if (reply instanceof RangeTask.Failed failed) {
      throw new IOException(
          "Spark gave up ("
              + failed.message().lines().findFirst().orElse("")
              + "); the finished trials are kept, and the same command resumes from them");
    }
  }

  /** Adds to the Parquet files those trials that a local run had left in trials.csv. */
  private void copyLocalTrials(long trialsPerPart) throws IOException {
    List<Trial> missing = new ArrayList<>();
    ledger.replay(
        trial -> {
          boolean stored = parts.has(trial.number());
          if (!missing.isEmpty() && (stored || missing.size() == trialsPerPart)) {
            parts.store(missing);
            missing.clear();
          }
          if (!stored) {
            missing.add(trial);
          }
        });
    if (!missing.isEmpty()) {
      parts.store(missing);
    }
  }
}
