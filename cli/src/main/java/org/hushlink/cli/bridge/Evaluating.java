package org.hushlink.cli.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hushlink.Hushlink;
import org.hushlink.io.document.MemoryArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.output.EvaluatedEntry;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.SimulatedLink;
import org.jspecify.annotations.Nullable;

/** The operation {@code evaluate}. */
@SuppressWarnings("EnumOrdinal") // A word is sent as its place in the list that Field makes.
final class Evaluating implements Operation {
  static final List<String> KEYS = List.of("powers", "beams", "noiseBeams", "simulate", "seed");

  private static final long MOST_DRAWS = 1_000_000_000_000L;
  private static final List<Objective> OBJECTIVES = List.of(Objective.values());

  private final @Nullable MemoryArray powers;

  /** Powers that were given as one number, or as text with units; else empty. */
  private final double[] listed;

  private final @Nullable MemoryArray beams;
  private final @Nullable MemoryArray noiseBeams;
  private final long draws;
  private final long firstSeed;

  Evaluating(CallArguments arguments) {
    if (arguments.has("powers") == arguments.has("beams")) {
      throw new BadInputException("give either powers or, for a network with channels, beams");
    }
    if (arguments.has("noiseBeams") && !arguments.has("beams")) {
      throw new BadInputException("noiseBeams go with beams; give those in place of powers");
    }
    powers = arguments.value("powers") instanceof MemoryArray array ? array : null;
    if (powers != null && powers.imaginary().isPresent()) {
      throw new BadInputException("powers is complex: give watts, or give these as beams");
    }
    Node list = powers == null ? arguments.list("powers") : null;
    listed =
        list == null ? new double[0] : list.items().stream().mapToDouble(Units::watts).toArray();
    beams = array(arguments, "beams");
    noiseBeams = array(arguments, "noiseBeams");
    Node count = arguments.node("simulate");
    draws = count == null ? 0 : count.integer(1, MOST_DRAWS);
    firstSeed = arguments.nodeOr("seed", "1").integer(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private static @Nullable MemoryArray array(CallArguments arguments, String key) {
    Object value = arguments.value(key);
    if (value != null && !(value instanceof MemoryArray)) {
      throw CallArguments.node(key, value).badValue("it must be an array of complex numbers");
    }
    return (MemoryArray) value;
  }

  @Override
  public boolean isBrief() {
    return draws == 0;
  }

  @Override
  public boolean alerts(Network network) {
    return false;
  }

  @Override
  public void begin(Reply reply) {
    if (beams == null) {
      // A wrong shape is wrong for every network, so it is refused once.
      double[] unused = watts(0, reply);
    }
    reply.column(Field.FEASIBLE, 1);
    reply.column(Field.VALUES, OBJECTIVES.size());
    reply.column(Field.POWERS, reply.links());
    LinkFields.begin(reply);
  }

  private double[] watts(int network, Reply reply) {
    int links = reply.links();
    double[] given = listed;
    if (powers != null) {
      boolean one = Shapes.size(powers.shape()) == 1;
      int[] item = {one ? 1 : links};
      given = new PerNetwork("powers", powers, item, "one for each link", reply).real(network);
    }
    if (given.length == links) {
      return given;
    }
    if (given.length != 1) {
      throw new BadInputException(
          ("powers has " + Numbers.count(given.length, "value") + " for ")
              + (Numbers.count(links, "link") + ": give one for all links, or one for each"));
    }
    double[] each = new double[links];
    Arrays.fill(each, given[0]);
    return each;
  }

  @Override
  public List<String> answer(Entry entry, int index, Reply reply, boolean withWarnings) {
    Network network = entry.network();
    Evaluation evaluation;
    try {
      evaluation =
          beams == null ? ofPowers(network, index, reply) : ofBeams(network, beams, index, reply);
    } catch (InvalidNetworkException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    if (evaluation == null) {
      if (!reply.isBatch()) {
        throw new BadInputException(
            "there is nothing to evaluate: every value is NaN, as in a result with no allocation");
      }
      reply.put(Field.STATUS, index, Field.NO_POWERS);
      return List.of();
    }
    reply.put(Field.STATUS, index, Field.EVALUATED);
    reply.put(Field.FEASIBLE, index, evaluation.feasible() ? 1 : 0);
    double[] values = reply.column(Field.VALUES, OBJECTIVES.size());
    for (Objective objective : OBJECTIVES) {
      if (hasValue(objective, network)) {
        values[index * OBJECTIVES.size() + objective.ordinal()] = evaluation.value(objective);
      }
    }
    LinkFields.put(evaluation.links(), index, reply);
    if (network.bandwidthHertz().isPresent()) {
      LinkFields.putInBand(network.bandwidthHertz().getAsDouble(), index, reply);
    }
    return withWarnings ? evaluation.warnings() : List.of();
  }

  private static boolean hasValue(Objective objective, Network network) {
    boolean isEfficiency = objective.unit().equals(Objective.SUM_EFFICIENCY.unit());
    return objective.appliesTo(network)
        && (!isEfficiency || EvaluatedEntry.hasCircuitPower(network));
  }

  private @Nullable Evaluation ofPowers(Network network, int index, Reply reply) {
    double[] watts = watts(index, reply);
    if (isBlank(watts)) {
      return null;
    }
    Evaluation evaluation = Hushlink.evaluate(network, watts);
    reply.put(Field.POWERS, index, watts.length, watts);
    if (draws > 0) {
      putSimulation(Hushlink.simulate(network, watts, draws, firstSeed + index), index, reply);
    }
    return evaluation;
  }

  private @Nullable Evaluation ofBeams(Network network, MemoryArray given, int index, Reply reply) {
    int links = network.links();
    int antennas = network.antennas();
    PerNetwork data;
    PerNetwork noise = null;
    try {
      data = new PerNetwork("beams", given, new int[] {links, antennas}, "links x antennas", reply);
      if (noiseBeams != null && Shapes.size(noiseBeams.shape()) > 0) {
        int[] shape = noiseBeams.shape();
        int count = shape.length < 2 ? 1 : shape[noiseBeams.isMatlabOrder() ? 1 : shape.length - 2];
        int[] item = {links, count, antennas};
        noise = new PerNetwork("noiseBeams", noiseBeams, item, "links x count x antennas", reply);
      }
    } catch (BadInputException e) {
      throw new InvalidNetworkException("beams", String.valueOf(e.getMessage()));
    }
    if (isBlank(data.real(index))) {
      return null;
    }
    ComplexArray sent = data.complex(index);
    ComplexArray jamming = noise == null ? null : noise.complex(index);
    Evaluation evaluation = Hushlink.evaluate(network, sent, jamming);
    double[] watts = new double[links];
    addPowers(sent, watts);
    if (jamming != null) {
      addPowers(jamming, watts);
    }
    reply.put(Field.POWERS, index, links, watts);
    if (draws > 0) {
      long seed = firstSeed + index;
      putSimulation(Hushlink.simulate(network, sent, jamming, draws, seed), index, reply);
    }
    return evaluation;
  }

  private static void addPowers(ComplexArray beams, double[] watts) {
    double[] real = beams.realParts();
    double[] imaginary = beams.imagParts();
    for (int k = 0; k < real.length; k++) {
      watts[k / (real.length / watts.length)] += real[k] * real[k] + imaginary[k] * imaginary[k];
    }
  }

  /** Returns whether these come from a result without an allocation. */
  private static boolean isBlank(double[] values) {
    for (double value : values) {
      if (!Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  private static void putSimulation(List<SimulatedLink> links, int index, Reply reply) {
    put(Field.SIMULATED_OUTAGES, SimulatedLink::outage, links, index, reply);
    put(Field.SIMULATED_LEAKS, SimulatedLink::leak, links, index, reply);
    put(Field.SIMULATED_LEAKS_TO_ANY, SimulatedLink::leakToAny, links, index, reply);
  }

  private static void put(
      Field field,
      Function<SimulatedLink, SimulatedLink.Frequency> event,
      List<SimulatedLink> links,
      int index,
      Reply reply) {
    double[] column = reply.column(field, 3 * links.size());
    int place = 3 * links.size() * index;
    for (SimulatedLink link : links) {
      SimulatedLink.Frequency frequency = event.apply(link);
      column[place++] = frequency.estimate();
      column[place++] = frequency.low();
      column[place++] = frequency.high();
    }
  }
}
