package org.hushlink.cli.bridge;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hushlink.Hushlink;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.output.BandUnit;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Sensitivity;

/** The operation {@code solve}. */
@SuppressWarnings("EnumOrdinal") // A word is sent as its place in the list that Field makes.
final class Solving implements Operation {
  static final List<String> KEYS =
      List.of("objective", "method", "tolerance", "timeLimit", "details");

  private static final double LONGEST_SECONDS = 1e9;

  private final Objective objective;
  private final Options inBatch;
  private final Options alone;

  /**
   * The details of a result can cost as much as a quick solve. So they are left out of one that
   * Python can repeat, which it does if they are ever used.
   */
  private final boolean alwaysDetailed;

  Solving(CallArguments arguments, int threads) {
    objective =
        arguments
            .nodeOr("objective", Objective.MAX_MIN_SECRECY.key())
            .choice(Objective.values(), Objective::key);
    Options.Builder options = options(arguments);
    inBatch = options.build();
    alone = options.threads(threads).build();
    alwaysDetailed =
        Units.flag(arguments.nodeOr("details", "false"))
            || alone.method() != Method.NEWTON
            || alone.timeLimit().isPresent()
            || arguments.has("channels");
  }

  private static Options.Builder options(CallArguments arguments) {
    Node method = arguments.nodeOr("method", Method.NEWTON.key());
    Options.Builder options = Options.builder().method(method.choice(Method.values(), Method::key));
    Node tolerance = arguments.node("tolerance");
    if (tolerance != null) {
      try {
        options.tolerance(Units.fraction(tolerance));
      } catch (IllegalArgumentException e) {
        throw tolerance.fault(String.valueOf(e.getMessage()));
      }
    }
    Node limit = arguments.node("timeLimit");
    if (limit != null) {
      double nanoseconds = Math.ceil(Math.min(Units.seconds(limit), LONGEST_SECONDS) * 1e9);
      if (nanoseconds <= 0) {
        throw limit.badValue("it must be a positive number of seconds");
      }
      options.timeLimit(Duration.ofNanos((long) nanoseconds));
    }
    return options;
  }

  @Override
  public boolean isBrief() {
    return alone.method() == Method.NEWTON;
  }

  @Override
  public void begin(Reply reply) {
    reply.note("objective", -1, objective.key());
    reply.note("method", -1, alone.method().key());
    reply.note("unit", -1, objective.unit());
    reply.column(Field.VALUE, 1);
    reply.column(Field.BOUND, 1);
    reply.column(Field.ITERATIONS, 1);
    reply.column(Field.POWERS, reply.links());
    reply.column(Field.SECRECY_RATES, reply.links());
    if (alwaysDetailed || reply.needsDetails()) {
      reply.column(Field.HIGHEST_COMMON_FLOOR, 1);
      LinkFields.begin(reply);
    }
  }

  @Override
  public List<String> answer(Entry entry, int index, Reply reply, boolean withWarnings) {
    Network network = entry.network();
    Result result = Hushlink.solve(network, objective, reply.isBatch() ? inBatch : alone);
    int links = reply.links();
    reply.put(Field.STATUS, index, result.status().ordinal());
    reply.put(Field.VALUE, index, result.value().orElse(Double.NaN));
    reply.put(Field.BOUND, index, result.bound().orElse(Double.NaN));
    reply.put(Field.ITERATIONS, index, (double) result.iterations());
    reply.put(Field.POWERS, index, links, result.powersWatts());
    reply.put(Field.SECRECY_RATES, index, links, result.secrecyRates());
    if (network.bandwidthHertz().isPresent()) {
      putInBand(network.bandwidthHertz().getAsDouble(), result, index, reply);
    }
    if (network.channels().isPresent()) {
      reply.putBeams(index, network.antennas(), result.beams().orElse(null));
      result.noiseBeams().ifPresent(beams -> reply.putNoiseBeams(index, beams));
    }
    boolean detailed = alwaysDetailed || reply.needsDetails();
    if (detailed) {
      putDetails(network, result, index, reply);
    }
    // Warnings are dear to work out, and a quick solve has them only under the paper's formula.
    boolean mayWarn = detailed || alerts(network);
    return withWarnings && mayWarn ? result.warnings() : List.of();
  }

  /** Under the paper's formula, users miss their rates more often than was asked. */
  @Override
  public boolean alerts(Network network) {
    Optional<GainError> error = network.gainError();
    return error.isPresent() && error.get().formula() == GainError.Formula.PAPER;
  }

  private void putInBand(double hertz, Result result, int index, Reply reply) {
    BandUnit unit = BandUnit.of(objective);
    double value = hertz * result.value().orElse(Double.NaN);
    if (unit == BandUnit.BITS_PER_SECOND) {
      reply.put(Field.VALUE_BITS_PER_SECOND, index, value);
    } else if (unit == BandUnit.BITS_PER_JOULE) {
      reply.put(Field.VALUE_BITS_PER_JOULE, index, value);
    }
    LinkFields.putInBand(hertz, index, reply);
  }

  private static void putDetails(Network network, Result result, int index, Reply reply) {
    int budgets = network.budgets().size();
    LinkFields.put(result.links(), index, reply);
    reply.put(Field.HIGHEST_COMMON_FLOOR, index, result.highestCommonFloor().orElse(Double.NaN));
    reply.putIndices(Field.LIMITING_LINKS, index, reply.links(), result.limitingLinks());
    reply.putIndices(Field.LIMITING_RATE_FLOORS, index, reply.links(), result.limitingRateFloors());
    reply.putIndices(Field.LIMITING_BUDGETS, index, budgets, result.limitingBudgets());
    int width = 3 * (network.transmitters() + 1 + budgets);
    double[] column = reply.column(Field.SENSITIVITIES, width);
    int place = index * width;
    for (Sensitivity sensitivity : result.sensitivities()) {
      column[place++] = sensitivity.limit().ordinal();
      column[place++] = sensitivity.index();
      column[place++] = sensitivity.gainPerDecibel();
    }
  }
}
