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
 * An entry of a study's {@code methods}: a solver, a baseline or the user's own, with its settings.
 *
 * @param name what rows and figures call it
 * @param warmStart whether it starts from its result at the previous sweep point
 * @param entry what the study file says of it
 */
public record StudyMethod(
    String name,
    Kind kind,
    OptionalDouble tolerance,
    Optional<Duration> timeLimit,
    boolean warmStart,
    Node entry) {

  /** How the powers are chosen. */
  public enum Kind {
    NEWTON(Method.NEWTON.key()),
    PATH_FOLLOWING(Method.PATH_FOLLOWING.key()),
    GLOBAL(Method.GLOBAL.key()),
    IGNORE_EAVESDROPPER("ignore-eavesdropper"),
    FULL_POWER("full-power"),
    RANDOM_POWER("random-power"),
    WMMSE("wmmse"),
    /** The user's powers, from a file. */
    FILE("powers"),
    /** The user's allocator, as a class that the study names. */
    CLASS("class"),
    /** The user's allocator, as an object that the caller supplies. */
    FUNCTION("function");

    private final String key;

    Kind(String key) {
      this.key = key;
    }

    /** Returns the method's name or, for the user's own, the key that says where it is. */
    public String key() {
      return key;
    }
  }

  private static final List<Kind> OWN = List.of(Kind.FILE, Kind.CLASS, Kind.FUNCTION);

  private static final List<String> KEYS =
      List.of("method", "name", "tolerance", "timeLimit", "warmStart");

  /** Returns whether only its powers are taken, and then judged. Such are the user's own, too. */
  public boolean isBaseline() {
    return kind != Kind.NEWTON && kind != Kind.PATH_FOLLOWING && kind != Kind.GLOBAL;
  }

  /** Returns whether the user supplies its powers. */
  public boolean isOwn() {
    return OWN.contains(kind);
  }

  /** Returns whether it calls one of Hushlink's solvers. */
  public boolean solves() {
    return !isBaseline() || kind == Kind.IGNORE_EAVESDROPPER;
  }

  /** Returns the options of its solves. */
  public Options.Builder options() {
    Options.Builder options =
        Options.builder()
            .method(
                switch (kind) {
                  case PATH_FOLLOWING -> Method.PATH_FOLLOWING;
                  case GLOBAL -> Method.GLOBAL;
                  default -> Method.NEWTON;
                });
    tolerance.ifPresent(options::tolerance);
    timeLimit.ifPresent(options::timeLimit);
    return options;
  }

  static List<StudyMethod> readAll(Optional<Node> methods) {
    Node listed = methods.orElseGet(() -> Node.of("the study", "methods", Kind.NEWTON.key));
    List<StudyMethod> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Node entry : listed.items()) {
      StudyMethod method = entry.isMapping() ? read(entry) : plain(kind(entry), entry);
      if (!names.add(method.name())) {
        throw Node.of(entry.position(), "a method's name", method.name())
            .badValue(
                "that method is listed twice; drop one, or give it a name of its own as in"
                    + " {method: global, name: coarse, tolerance: 0.05}");
      }
      all.add(method);
    }
    if (all.isEmpty()) {
      throw listed.badValue("it needs at least one method, such as newton");
    }
    return List.copyOf(all);
  }

  private static Kind kind(Node name) {
    List<Kind> known = new ArrayList<>(List.of(Kind.values()));
    known.removeAll(OWN);
    return name.choice(known.toArray(new Kind[0]), Kind::key);
  }

  private static StudyMethod plain(Kind kind, Node entry) {
    boolean warm = kind == Kind.NEWTON || kind == Kind.IGNORE_EAVESDROPPER;
    return new StudyMethod(kind.key, kind, OptionalDouble.empty(), Optional.empty(), warm, entry);
  }

  private static StudyMethod read(Node entry) {
    if (entry.find("method").isEmpty()) {
      return readOwn(entry);
    }
    StudyMethod plain = plain(kind(entry.get("method")), entry);
    entry.allowKeys(plain.solves() ? KEYS : KEYS.subList(0, plain.kind() == Kind.WMMSE ? 3 : 2));
    boolean warm = entry.find("warmStart").map(Units::flag).orElse(plain.warmStart());
    if (warm && !plain.warmStart()) {
      throw entry.get("warmStart").badValue("only newton takes a warm start; remove it");
    }
    return new StudyMethod(
        entry.find("name").map(Node::text).orElse(plain.name()),
        plain.kind(),
        entry.find("tolerance").map(StudyMethod::tolerance).orElse(OptionalDouble.empty()),
        entry.find("timeLimit").map(StudyMethod::timeLimit),
        warm,
        entry);
  }

  private static StudyMethod readOwn(Node entry) {
    for (Kind kind : OWN) {
      if (entry.find(kind.key).isPresent()) {
        entry.allowKeys(
            kind == Kind.FILE ? List.of("name", kind.key, "per") : List.of("name", kind.key));
        String name = entry.get("name").text();
        if (name.isBlank()) {
          throw entry.get("name").badValue("a method needs a name for its rows and its line");
        }
        return new StudyMethod(name, kind, OptionalDouble.empty(), Optional.empty(), false, entry);
      }
    }
    throw entry.badValue(
        "write a method with settings as {method: global, tolerance: 0.01, timeLimit: 60 s}, and"
            + " one of your own as {name: GNN, powers: {file: p.npy}}");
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
