package org.hushlink.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.PlanSource;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRange;
import org.hushlink.study.trial.TrialSolver;
import scala.Function1;
import scala.collection.Iterator;

/**
 * What an executor does: solve one range and hand it back as a Parquet file. It touches no file
 * system, so Spark may run it twice, or lose it, without harm.
 */
record RangeTask(PlanSource source)
    implements Function1<Iterator<TrialRange>, RangeTask.Reply>, Serializable {

  /** How a task ended. */
  sealed interface Reply extends Serializable {}

  /** A solved range, and the time that its solves took. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or written to.
  record Solved(long first, long last, byte[] parquet, long nanos) implements Reply {}

  /** The study is at fault, so a retry would not help. */
  record Refused(String message) implements Reply {}

  /** Spark gave up. */
  record Failed(String message) implements Reply {}

  @Override
  public Reply apply(Iterator<TrialRange> partition) {
    TrialRange range = partition.next();
    try {
      Plan plan = new Plan(source);
      List<Trial> trials = new ArrayList<>(range.count());
      long start = System.nanoTime();
      new TrialSolver(plan).solve(range, trials::add);
      long nanos = System.nanoTime() - start;
      return new Solved(range.first(), range.last(), new TrialParquet(plan).encode(trials), nanos);
    } catch (BadInputException e) {
      return new Refused(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
