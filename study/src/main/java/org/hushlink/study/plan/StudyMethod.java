package org.hushlink.study.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.solve.Method;
import org.hushlink.solve.Options;

/**
 * An entry of a study's {@code methods}: a solver or a baseline, with its settings.
 *
 * @param name what rows and figures call it
 * @param warmStart whether it starts from its result at the previous sweep point
 */
public record StudyMethod(
    String name,
    Kind kind,
    OptionalDouble tolerance,
    Optional<Duration> timeLimit,
    boolean warmStart) {

  /** How the powers are chosen. */
  public enum Kind {
    NEWTON(Method.NEWTON.key(), Method.NEWTON),
    PATH_FOLLOWING(Method.PATH_FOLLOWING.key(), Method.PATH_FOLLOWING),
    GLOBAL(Method.GLOBAL.key(), Method.GLOBAL),
    FULL_POWER("full-power", Method.NEWTON),
    IGNORE_EAVESDROPPER("ignore-eavesdropper", Method.NEWTON);

    private final String key;
    private final Method solver;

    Kind(String key, Method solver) {
      this.key = key;
      this.solver = solver;
    }
  }

  private static final List<String> KEYS =
      List.of("method", "name", "tolerance", "timeLimit", "warmStart");

  /** Returns whether the powers are chosen without regard to secrecy. */
  public boolean isBaseline() {
    return kind == Kind.FULL_POWER || kind == Kind.IGNORE_EAVESDROPPER;
  }

  /** Returns the options of its solves. */
  public Options.Builder options() {
    Options.Builder options = Options.builder().method(kind.solver);
    tolerance.ifPresent(options::tolerance);
    timeLimit.ifPresent(options::timeLimit);
    return options;
  }

  static List<StudyMethod> readAll(Optional<Node> methods) {
    if (methods.isEmpty()) {
      return List.of(plain(Kind.NEWTON));
    }
    List<StudyMethod> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Node entry : methods.get().items()) {
      StudyMethod method = entry.isMapping() ? read(entry) : plain(kind(entry));
      if (!names.add(method.name())) {
        throw entry.badValue(
            "that method is listed twice; drop one, or give it a name of its own as in"
                + " {method: global, name: coarse, tolerance: 0.05}");
      }
      all.add(method);
    }
    if (all.isEmpty()) {
      throw methods.get().badValue("it needs at least one method, such as newton");
    }
    return List.copyOf(all);
  }

  private static Kind kind(Node name) {
    return name.choice(Kind.values(), kind -> kind.key);
  }

  private static StudyMethod plain(Kind kind) {
    return new StudyMethod(
        kind.key, kind, OptionalDouble.empty(), Optional.empty(), kind.solver == Method.NEWTON);
  }

  private static StudyMethod read(Node entry) {
    if (entry.find("method").isEmpty()) {
      throw entry.badValue(
          "write a method with settings as {method: global, tolerance: 0.01, timeLimit: 60 s}");
    }
    StudyMethod plain = plain(kind(entry.get("method")));
    entry.allowKeys(plain.kind() == Kind.FULL_POWER ? KEYS.subList(0, 2) : KEYS);
    boolean warm = entry.find("warmStart").map(StudyValues::flag).orElse(plain.warmStart());
    if (warm && !plain.warmStart()) {
      throw entry.get("warmStart").badValue("only newton takes a warm start; remove it");
    }
    return new StudyMethod(
        entry.find("name").map(Node::text).orElse(plain.name()),
        plain.kind(),
        entry.find("tolerance").map(StudyMethod::tolerance).orElse(OptionalDouble.empty()),
        entry.find("timeLimit").map(StudyMethod::timeLimit),
        warm);
  }

  private static OptionalDouble tolerance(Node value) {
    try {
      return OptionalDouble.of(
          Options.builder().tolerance(Units.fraction(value)).build().tolerance());
    } catch (IllegalArgumentException e) {
      throw value.fault(String.valueOf(e.getMessage()));
    }
  }

  private static Duration timeLimit(Node value) {
    long nanos = Math.round(Units.seconds(value) * 1e9);
    if (nanos <= 0) {
      throw value.badValue("it must be a positive time, such as 60 s");
    }
    return Duration.ofNanos(nanos);
  }
}
