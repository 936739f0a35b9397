package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The warnings of one source, each once. Some come up only as networks are read. Thread-safe. */
final class ReadingWarnings {
  /** A batch may repeat one mistake in every line. */
  private static final int MOST = 10;

  private final List<String> all = new ArrayList<>(0);
  private Consumer<String> listener = warning -> {};

  synchronized void add(List<String> warnings) {
    for (String warning : warnings) {
      if (all.size() <= MOST && !all.contains(warning)) {
        all.add(all.size() < MOST ? warning : "further warnings on the input are left out");
        listener.accept(all.get(all.size() - 1));
      }
    }
  }

  synchronized List<String> soFar() {
    return List.copyOf(all);
  }

  synchronized void listen(Consumer<String> listener) {
    this.listener = listener;
    all.forEach(listener);
  }
}
