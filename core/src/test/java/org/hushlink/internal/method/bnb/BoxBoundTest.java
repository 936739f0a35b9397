package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Options;
import org.junit.jupiter.api.Test;

/** No point of a box may beat the box's bound, or be cut off while it reaches the level. */
class BoxBoundTest {
  private static final int SAMPLES = 60;

  /** An allocation's quantities, in the order of a box. */
  @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
  private record Sample(double[] quantities, double value, double score) {}

  @Test
  void noSampledPointBeatsTheBoundOrIsCutOff() {
    int checked = 0;
    for (int seed = 0; seed < 600; seed++) {
      checked += check(Instance.of(seed, 1 + seed % 7));
    }
    assertThat(checked).isGreaterThan(3_000);
  }

  /** Returns how many points were at stake. */
  static int check(Instance problem) {
    SplittableRandom random = problem.random();
    RateModel model = new RateModel(problem.network());
    Cutoff goal = new Cutoff(problem.objective(), model.limits, 1e-9);
    // Some checks are cut short, since a search may be stopped in the middle of any step.
    int[] patience = {random.nextInt(4) == 0 ? random.nextInt(30) : Integer.MAX_VALUE};
    BooleanSupplier mustStop = () -> patience[0]-- <= 0;
    Propagation propagation = new Propagation(model, goal, mustStop);
    Relaxation relaxation = new Relaxation(model, goal, propagation, mustStop);
    double[] centre = centre(problem, model);
    Box box = boxAround(centre, propagation.everything(), random);
    List<Sample> samples = sample(problem, goal, box, centre);
    if (samples.isEmpty()) {
      return 0;
    }
    // The level is just below the best sample, where the cuts are closest, or below a random one.
    samples.sort(Comparator.comparingDouble(sample -> -sample.score()));
    Sample last = samples.get(random.nextBoolean() ? 0 : random.nextInt(samples.size()));
    goal.beat(last.value() * (1 - problem.sign() * 1e-8));
    cutBeside(samples.get(0), box, random);
    samples.removeIf(sample -> sample.score() < goal.level || !contains(box, sample));
    for (int round = 0; round < 4; round++) {
      boolean kept = propagation.shrink(box) && relaxation.bound(box) && relaxation.narrow(box);
      assertThat(kept).as(problem.label()).isTrue();
      assertThat(samples).as(problem.label()).allMatch(sample -> contains(box, sample));
      assertThat(box.bound).as(problem.label()).isGreaterThanOrEqualTo(samples.get(0).score());
    }
    return samples.size();
  }

  /** Returns random powers, or the local optimum that they lead to. */
  private static double[] centre(Instance problem, RateModel model) {
    double[] powers = new double[model.links];
    for (int j = 0; j < powers.length; j++) {
      powers[j] = Math.pow(problem.random().nextDouble(), 3);
    }
    model.limits.project(powers);
    Monitor monitor = new Monitor(Options.defaults());
    Allocation optimum =
        problem.random().nextInt(3) == 0
            ? null
            : Newton.polish(Problem.of(problem.network()), problem.objective(), powers, monitor)
                .allocation();
    for (int j = 0; optimum != null && j < powers.length; j++) {
      powers[j] = optimum.watts[j] / model.limits.unitWatts[j];
    }
    return powers;
  }

  private static Box boxAround(double[] centre, Box box, SplittableRandom random) {
    double reach = Math.pow(10, 1 - 4 * random.nextDouble() * random.nextDouble());
    for (int j = 0; j < centre.length; j++) {
      if (random.nextInt(4) > 0) {
        box.atLeast(j, centre[j] * (1 - reach * random.nextDouble()));
        box.atMost(j, centre[j] + (centre[j] + 1e-3) * reach * random.nextDouble());
      }
    }
    return box;
  }

  /** Splits some received sums as branching would, keeping the side with the sample. */
  private static void cutBeside(Sample sample, Box box, SplittableRandom random) {
    for (int i = 0; i < box.links; i++) {
      double received = sample.quantities()[box.received(i)];
      switch (random.nextInt(4)) {
        case 0 -> box.atLeast(box.received(i), received * random.nextDouble());
        case 1 -> box.atMost(box.received(i), received * (1 + random.nextDouble()));
        default -> {}
      }
    }
  }

  private static List<Sample> sample(Instance problem, Cutoff goal, Box box, double[] centre) {
    RateModel model = new RateModel(problem.network());
    List<Sample> samples = new ArrayList<>();
    for (int n = 0; n < SAMPLES; n++) {
      double[] powers = centre.clone();
      double reach = n % 2 == 0 ? 1 : Math.pow(problem.random().nextDouble(), 4);
      for (int j = 0; n > 0 && j < powers.length; j++) {
        double share = LinkRange.clamp(2 * problem.random().nextDouble() - 0.5, 0, 1);
        powers[j] += reach * (box.low[j] + share * box.width(j) - powers[j]);
      }
      Allocation allocation = Allocation.ofPowers(model.problem, powers, model.point);
      double value = allocation.value(problem.objective());
      Sample sample = new Sample(quantities(model, allocation), value, goal.scoreOf(value));
      if (allocation.meetsFloors() && value > 1e-6 && contains(box, sample)) {
        samples.add(sample);
      }
    }
    return samples;
  }

  private static double[] quantities(RateModel model, Allocation allocation) {
    int links = model.links;
    double[] quantities = new double[3 * links];
    for (int i = 0; i < links; i++) {
      quantities[i] = model.powers[i];
      quantities[links + i] = allocation.secrecyRates[i] * Elementary.LN_2;
      for (int j = 0; j < links; j++) {
        quantities[2 * links + i] += model.cross[i][j] * model.powers[j];
      }
    }
    return quantities;
  }

  private static boolean contains(Box box, Sample sample) {
    for (int q = 0; q < box.low.length; q++) {
      double value = sample.quantities()[q];
      if (value * (1 + 1e-14) < box.low[q] || value * (1 - 1e-14) > box.high[q]) {
        return false;
      }
    }
    return true;
  }
}
