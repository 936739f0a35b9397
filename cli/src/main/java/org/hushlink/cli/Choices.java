package org.hushlink.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;

/** The words that the shell offers after a flag. picocli wants a class for each list. */
final class Choices {
  private Choices() {}

  static final class Objectives implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Objective.values()).map(Objective::key).iterator();
    }
  }

  static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Method.values()).map(Method::key).iterator();
    }
  }

  static final class Scales implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("power", "amplitude", "db", "loss-db", "dbm").iterator();
    }
  }

  static final class Rows implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("receivers", "transmitters").iterator();
    }
  }

  static final class Axes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("first", "last").iterator();
    }
  }

  static final class MissingRules implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("error", "zero").iterator();
    }
  }

  static final class Formulas implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("exact", "paper").iterator();
    }
  }
}
