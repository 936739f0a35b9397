package org.hushlink.cli.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Sensitivity;
import org.hushlink.solve.Status;

/** What a reply may hold for each network, as a run of doubles in which NaN is no value. */
enum Field {
  STATUS("status", Kind.WORD, statuses()),
  VALUE("value", Kind.NUMBER),
  BOUND("bound", Kind.NUMBER),
  FEASIBLE("feasible", Kind.FLAG),
  VALUES("values", Kind.NAMED, keys(Objective.values(), Objective::key)),
  POWERS("powers", Kind.PER_LINK),
  SECRECY_RATES("secrecyRates", Kind.PER_LINK),
  VALUE_BITS_PER_SECOND("valueBitsPerSecond", Kind.NUMBER),
  VALUE_BITS_PER_JOULE("valueBitsPerJoule", Kind.NUMBER),
  SECRECY_RATES_BITS_PER_SECOND("secrecyRatesBitsPerSecond", Kind.PER_LINK),
  BEAMS("beams", Kind.BEAMS),
  NOISE_BEAMS("noiseBeams", Kind.NOISE_BEAMS),
  ITERATIONS("iterations", Kind.NUMBER),
  LIMITING_LINKS("limitingLinks", Kind.INDICES),
  LIMITING_RATE_FLOORS("limitingRateFloors", Kind.INDICES),
  LIMITING_BUDGETS("limitingBudgets", Kind.INDICES),
  SENSITIVITIES(
      "sensitivities",
      Kind.SENSITIVITIES,
      keys(Sensitivity.Limit.values(), Sensitivity.Limit::key)),
  HIGHEST_COMMON_FLOOR("highestCommonFloor", Kind.NUMBER),
  RATES("rates", Kind.PER_LINK),
  LEAK_RATES("leakRates", Kind.PER_LINK),
  CONSUMED_POWERS("consumedPowers", Kind.PER_LINK),
  EFFICIENCIES("efficiencies", Kind.PER_LINK),
  ROLES("roles", Kind.WORDS, keys(LinkRates.Role.values(), LinkRates.Role::key)),
  TRUE_OUTAGES("trueOutages", Kind.PER_LINK),
  SIMULATED_OUTAGES("simulatedOutages", Kind.FREQUENCIES),
  SIMULATED_LEAKS("simulatedLeaks", Kind.FREQUENCIES),
  SIMULATED_LEAKS_TO_ANY("simulatedLeaksToAny", Kind.FREQUENCIES);

  /** What the doubles of one network mean. */
  enum Kind {
    /** One number. */
    NUMBER,
    /** A number for each link. */
    PER_LINK,
    /** 1 for true. */
    FLAG,
    /** The place of a word in the field's list. */
    WORD,
    /** Such a place for each link. */
    WORDS,
    /** A number for each word in the field's list. */
    NAMED,
    /** Indices from 0, and then NaN. */
    INDICES,
    /** Triples of a limit's word, its index from 0 and the gain per dB, and then NaN. */
    SENSITIVITIES,
    /** For each link, an estimate and the two ends of its interval. */
    FREQUENCIES,
    /** Links × antennas pairs of a real and an imaginary part. */
    BEAMS,
    /** Links × count × antennas such pairs. */
    NOISE_BEAMS
  }

  static final List<Field> ALL = List.of(values());

  /** The words of {@link #STATUS} that follow those of a solve. */
  static final int INVALID = Status.values().length;

  static final int EVALUATED = INVALID + 1;
  static final int NO_POWERS = INVALID + 2;

  private final String key;
  private final Kind kind;
  private final String words;

  Field(String key, Kind kind) {
    this(key, kind, "");
  }

  Field(String key, Kind kind, String words) {
    this.key = key;
    this.kind = kind;
    this.words = words;
  }

  String key() {
    return key;
  }

  Kind kind() {
    return kind;
  }

  List<String> words() {
    return words.isEmpty() ? List.of() : List.of(words.split(" "));
  }

  private static String statuses() {
    return keys(Status.values(), Status::key) + " invalid evaluated no-powers";
  }

  private static <T> String keys(T[] values, Function<T, String> key) {
    Stream<String> keys = Arrays.stream(values).map(key);
    return String.join(" ", keys.toList());
  }
}
