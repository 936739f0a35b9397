package org.hushlink.cli.bridge;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSource;
import org.jspecify.annotations.Nullable;

/** A call of solve or evaluate with its arguments read, ready to be run any number of times. */
final class Request {
  private static final int MOST_THREADS = 1024;
  private static final List<String> SOLVE_KEYS = keys(Solving.KEYS);
  private static final List<String> EVALUATE_KEYS = keys(Evaluating.KEYS);

  private final Language language;
  private final int threads;
  private final Operation operation;
  private final NetworkArguments network;

  /** They follow from the arguments and shapes alone, and take longer to write than a solve. */
  private volatile @Nullable List<String> assumptions;

  private @Nullable Boolean readsFiles;

  /** Takes a decoded mapping of the operation, the working folder and the arguments. */
  Request(@Nullable Object decoded, Language language) {
    Map<?, ?> parts = (Map<?, ?>) Objects.requireNonNull(decoded);
    boolean solves = "solve".equals(parts.get("operation"));
    Map<?, ?> given = (Map<?, ?>) Objects.requireNonNull(parts.get("arguments"));
    CallArguments arguments = new CallArguments(given, solves ? SOLVE_KEYS : EVALUATE_KEYS);
    this.language = language;
    threads = threads(arguments.node("threads"));
    operation = solves ? new Solving(arguments, threads) : new Evaluating(arguments);
    network = new NetworkArguments(arguments, language, folder(parts));
  }

  private static List<String> keys(List<String> own) {
    return Stream.of(NetworkArguments.KEYS, own, List.of("threads")).flatMap(List::stream).toList();
  }

  static int threads(@Nullable Node given) {
    return given == null
        ? Runtime.getRuntime().availableProcessors()
        : (int) given.integer(1, MOST_THREADS);
  }

  static Path folder(Map<?, ?> request) {
    return Path.of(String.valueOf(request.get("folder")));
  }

  Language language() {
    return language;
  }

  /** Returns whether a source of this request reads any file, which is so for all or none. */
  boolean readsFiles(NetworkSource source) {
    if (readsFiles == null) {
      readsFiles = !source.files().isEmpty();
    }
    return readsFiles;
  }

  int threads() {
    return threads;
  }

  Operation operation() {
    return operation;
  }

  NetworkArguments network() {
    return network;
  }

  @Nullable List<String> assumptions() {
    return assumptions;
  }

  void assume(List<String> sentences) {
    assumptions = sentences.stream().map(this::translate).toList();
  }

  /** Puts a sentence on a result in the caller's terms. */
  String translate(String sentence) {
    return language.translate(sentence);
  }

  /** Puts a message on bad input in the terms in which the network was written. */
  String translateFault(String message) {
    return network.isWrittenAsFile() ? Language.inFileTerms(message) : translate(message);
  }
}
