package org.hushlink.study.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.report.Digits;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Mean;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.trial.Trial;

/**
 * A statement of the paper, as margins that must all be positive on average. Each margin is taken
 * draw by draw, so its interval is that of a paired test.
 */
final class Claim {
  enum Verdict {
    HOLDS("holds"),
    UNDECIDED("undecided"),
    FAILS("does not hold");

    final String words;

    Verdict(String words) {
      this.words = words;
    }
  }

  /** What path-following made of one common draw. */
  interface Draw {
    double get(Measure measure, int caseIndex, int point);
  }

  /** One inequality, about a case at a sweep point. */
  private record Test(int caseIndex, int point, ToDoubleFunction<Draw> margin, Mean mean) {
    Verdict verdict() {
      Interval interval = mean.interval();
      if (interval.low() > 0) {
        return Verdict.HOLDS;
      }
      return interval.high() <= 0 ? Verdict.FAILS : Verdict.UNDECIDED;
    }
  }

  /** The paper's figure or table. */
  final String source;

  final String statement;
  private final List<Test> tests = new ArrayList<>();
  private String knownCause = "";

  Claim(String source, String statement) {
    this.source = source;
    this.statement = statement;
  }

  void require(int caseIndex, int point, ToDoubleFunction<Draw> margin) {
    tests.add(new Test(caseIndex, point, margin, new Mean()));
  }

  /** Records why the claim does not hold, or is undecided, with the default number of draws. */
  void explain(String cause) {
    knownCause = cause;
  }

  /** Says why the claim is not confirmed; empty if it holds, or does so with the default draws. */
  String cause() {
    return verdict() == Verdict.HOLDS ? "" : knownCause;
  }

  /** Takes in a common draw. */
  void add(Plan plan, Trial trial) {
    Draw draw =
        (measure, caseIndex, point) ->
            measure.of(trial.outcome(plan.cell(caseIndex, Experiment.PAPER_METHOD, point)));
    tests.forEach(test -> test.mean().add(test.margin().applyAsDouble(draw)));
  }

  Verdict verdict() {
    if (count(Verdict.FAILS) > 0) {
      return Verdict.FAILS;
    }
    return count(Verdict.UNDECIDED) > 0 ? Verdict.UNDECIDED : Verdict.HOLDS;
  }

  long count(Verdict verdict) {
    return tests.stream().filter(test -> test.verdict() == verdict).count();
  }

  /** Describes the comparison with the least margin among those that decide the verdict. */
  String weakest(Plan plan) {
    Verdict verdict = verdict();
    Test least =
        tests.stream()
            .filter(test -> test.verdict() == verdict)
            .min(Comparator.comparingDouble(test -> test.mean().interval().estimate()))
            .orElseThrow();
    return Digits.of(least.mean().interval())
        + " for "
        + plan.cases().get(least.caseIndex())
        + " at "
        + plan.sweep().describe(least.point(), 0);
  }
}
