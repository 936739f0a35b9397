package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Options;
import org.junit.jupiter.api.Test;

/** No point of a box may beat the box's bound, or be cut off while it reaches the cutoff. */
class BoxBoundTest {
  private static final int SAMPLES = 60;

  /** An allocation's quantities, in the order of a box. */
  @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
  private record Sample(double[] quantities, double value, double score) {}

  @Test
  void noSampledPointBeatsTheBoundOrIsCutOff() {
    int checked = 0;
    for (int seed = 0; seed < 1200; seed++) {
      Instance instance = Instance.of(seed, 1 + seed / 7 % 7);
      checked += check(instance, SearchSpace.plain(Problem.of(instance.network())));
    }
    assertThat(checked).isGreaterThan(6_000);
  }

  @Test
  void theSameHoldsInHomogeneousCoordinates() {
    int checked = 0;
    for (int seed = 0; seed < 2400; seed++) {
      Instance instance = Instance.of(seed, 1 + seed / 7 % 7);
      Problem problem = Problem.of(instance.network());
      if (SearchSpace.isScaleFree(problem, instance.objective())) {
        checked += check(instance, SearchSpace.homogeneous(problem, instance.objective(), 1e-3));
      }
    }
    assertThat(checked).isGreaterThan(2_000);
  }

  /** Returns how many points were at stake. */
  static int check(Instance instance, SearchSpace space) {
    SplittableRandom random = instance.random();
    Cutoff cutoff = new Cutoff(space.problem, instance.objective(), 1e-9);
    // Some checks are cut short, since a search may be stopped in the middle of any step.
    int[] patience = {random.nextInt(4) == 0 ? random.nextInt(30) : Integer.MAX_VALUE};
    BooleanSupplier mustStop = () -> patience[0]-- <= 0;
    Propagation propagation = new Propagation(space, cutoff, mustStop);
    Relaxation relaxation = new Relaxation(space, cutoff, mustStop);
    Enclosure enclosure = new Enclosure(space.problem);
    double[] centre = inSpace(space, centre(instance, space.original));
    Box everything = propagation.everything();
    System.arraycopy(space.original.constraints.upper, 0, everything.high, 0, space.original.links);
    Box box = boxAround(centre, everything, random);
    List<Sample> samples = sample(instance, space, cutoff, box, centre);
    if (samples.isEmpty()) {
      return 0;
    }
    // The cutoff is just below the best sample, where the cuts are closest, or below a random one.
    samples.sort(Comparator.comparingDouble(sample -> -sample.score()));
    Sample last = samples.get(random.nextBoolean() ? 0 : random.nextInt(samples.size()));
    cutoff.beat(last.value() * (1 - instance.sign() * 1e-8));
    cutBeside(samples.get(0), box, random);
    samples.removeIf(sample -> sample.score() < cutoff.score || !contains(box, sample));
    for (int round = 0; round < 4; round++) {
      boolean kept =
          propagation.shrink(box, enclosure)
              && relaxation.bound(box, enclosure)
              && relaxation.narrow(box);
      assertThat(kept).as(instance.label()).isTrue();
      assertThat(samples).as(instance.label()).allMatch(sample -> contains(box, sample));
      assertThat(box.bound).as(instance.label()).isGreaterThanOrEqualTo(samples.get(0).score());
    }
    return samples.size();
  }

  /** Returns random powers, or the local optimum that they lead to. */
  private static double[] centre(Instance instance, Problem problem) {
    double[] powers = new double[problem.links];
    for (int j = 0; j < powers.length; j++) {
      powers[j] = Math.pow(instance.random().nextDouble(), 3);
    }
    problem.constraints.project(powers);
    Monitor monitor = new Monitor(Options.defaults());
    Allocation optimum =
        instance.random().nextInt(3) == 0
            ? null
            : Newton.polish(problem, instance.objective(), powers, monitor).allocation();
    for (int j = 0; optimum != null && j < powers.length; j++) {
      powers[j] = optimum.watts[j] / problem.constraints.unitWatts[j];
    }
    return powers;
  }

  /** Returns the coordinates of some powers. */
  private static double[] inSpace(SearchSpace space, double[] powers) {
    if (!space.isHomogeneous()) {
      return powers;
    }
    double fullest = 1 / (1 + space.noiseUnit);
    for (int j = 0; j < powers.length; j++) {
      fullest = Math.max(fullest, powers[j] / space.original.constraints.upper[j]);
    }
    double noise = Math.max(1, 1 / fullest);
    double[] point = new double[powers.length + 1];
    Arrays.setAll(
        point, j -> j < powers.length ? noise * powers[j] : (noise - 1) / space.noiseUnit);
    return point;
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

  private static List<Sample> sample(
      Instance instance, SearchSpace space, Cutoff cutoff, Box box, double[] centre) {
    Problem problem = space.original;
    Point point = new Point(problem);
    List<Sample> samples = new ArrayList<>();
    for (int n = 0; n < SAMPLES; n++) {
      double[] powers = centre.clone();
      double reach = n % 2 == 0 ? 1 : Math.pow(instance.random().nextDouble(), 4);
      for (int j = 0; n > 0 && j < powers.length; j++) {
        double share = LinkRange.clamp(2 * instance.random().nextDouble() - 0.5, 0, 1);
        powers[j] += reach * (box.low[j] + share * box.width(j) - powers[j]);
      }
      double[] real = new double[problem.links];
      double noise = space.toPowers(powers, real);
      Allocation allocation = Allocation.ofPowers(problem, real, point);
      for (int j = 0; j < problem.links; j++) {
        powers[j] = noise * point.powers[j];
      }
      double value = allocation.value(instance.objective());
      double[] quantities = quantities(space.problem, powers, cutoff, allocation);
      Sample sample = new Sample(quantities, value, cutoff.scoreOf(value));
      if (allocation.meetsFloors() && value > 1e-6 && contains(box, sample)) {
        samples.add(sample);
      }
    }
    return samples;
  }

  private static double[] quantities(
      Problem problem, double[] powers, Cutoff cutoff, Allocation allocation) {
    int links = problem.links;
    double[] quantities = new double[cutoff.quantities()];
    System.arraycopy(powers, 0, quantities, 0, links);
    for (int i = 0; i < allocation.watts.length; i++) {
      quantities[links + i] = allocation.secrecyRates[i] * Elementary.LN_2;
      if (cutoff.hasUtility() && cutoff.counts(i)) {
        quantities[3 * links + i] = cutoff.utility().of(i, quantities[links + i], quantities[i]);
      }
      for (int j = 0; j < links; j++) {
        quantities[2 * links + i] += problem.cross[i][j] * powers[j];
      }
    }
    return quantities;
  }

  private static boolean contains(Box box, Sample sample) {
    for (int q = 0; q < box.low.length; q++) {
      double value = sample.quantities()[q];
      if (value + 1e-14 * Math.abs(value) < box.low[q]
          || value - 1e-14 * Math.abs(value) > box.high[q]) {
        return false;
      }
    }
    return true;
  }
}
