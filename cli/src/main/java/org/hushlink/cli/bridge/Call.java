package org.hushlink.cli.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** One run of a request, over one network or a batch. */
final class Call implements AutoCloseable {
  /** A brief operation on up to this many links times antennas ends in a fraction of a second. */
  private static final int MOST_BRIEF = 128;

  private static final int MOST_IN_CHUNK = 128;

  /** This many refusals and no answer show that the fault is in what all networks share. */
  private static final int MOST_REFUSALS = 100;

  private static final int MOST_WARNED = 10;

  private final Request request;
  private final Assumer assumer;
  private final NetworkSource source;
  private final Reply reply;
  private final AtomicInteger refusals = new AtomicInteger();
  private final TreeMap<Integer, List<String>> warnings = new TreeMap<>();
  private final TreeMap<Integer, String> messages = new TreeMap<>();
  private @Nullable Entry single;
  private int taken;
  private volatile int lastWarned = Integer.MAX_VALUE;
  private volatile boolean described;
  private volatile boolean alerting;
  private volatile boolean answered;
  private volatile @Nullable BadInputException refusal;

  Call(Request request, Assumer assumer) {
    this.request = request;
    this.assumer = assumer;
    source = request.network().open();
    try {
      if (source.links().isEmpty()) {
        throw new BadInputException(
            "the networks of a .jsonl file may differ in size, so they make no array; give them"
                + " one at a time, or solve the file with the hushlink command");
      }
      int count = (int) source.count().orElse(1);
      int links = source.links().getAsInt();
      boolean readsFiles = request.readsFiles(source);
      boolean needsDetails =
          request.language() == Language.PYTHON
              ? readsFiles || links > MOST_BRIEF
              : !source.isBatch();
      reply = new Reply(count, source.isBatch(), links, needsDetails);
      if (readsFiles) {
        reply.note("file", -1, "");
      }
      reply.column(Field.STATUS, 1);
      request.operation().begin(reply);
    } catch (RuntimeException | Error e) {
      source.close();
      throw e;
    }
  }

  /** Returns whether the call is over so soon that it need not be possible to stop it. */
  boolean isBrief() {
    if (reply.isBatch() || !request.operation().isBrief() || reply.links() > MOST_BRIEF) {
      return false;
    }
    Network network = single().network();
    return network.links() * Math.max(1, network.antennas()) <= MOST_BRIEF;
  }

  private Entry single() {
    if (single == null) {
      single = Objects.requireNonNull(source.next(1)).entry(0);
    }
    return single;
  }

  /** Does the work. An interrupt ends it early, and the reply is then of no use. */
  Reply run() throws InterruptedException {
    if (reply.isBatch()) {
      Background.together(Math.min(request.threads(), reply.count()), this::work);
      if (!answered && refusal != null) {
        throw refusal;
      }
    } else {
      try {
        answer(single(), 0);
      } catch (InvalidNetworkException e) {
        throw single().explainer().explain(e);
      }
    }
    noteWarnings();
    reply.finish();
    return reply;
  }

  /** Every warning is kept with the result. An alert is one that the caller's language raises. */
  private void noteWarnings() {
    for (String doubt : source.warnings()) {
      warn(request.translate(doubt), true);
    }
    boolean alerts = alerting;
    for (Map.Entry<Integer, List<String>> entry : warnings.entrySet()) {
      for (String sentence : entry.getValue()) {
        warn(placed(entry.getKey()) + request.translate(sentence), alerts);
      }
      alerts = false;
    }
    if (!messages.isEmpty()) {
      messages.forEach((network, message) -> reply.note("message", network, message));
      Map.Entry<Integer, String> first = messages.firstEntry();
      String share = messages.size() + " of " + Numbers.count(reply.count(), "network");
      warn(
          (share + (messages.size() == 1 ? " has" : " have") + " the status invalid; ")
              + (placed(first.getKey()) + first.getValue()),
          true);
    }
  }

  private String placed(int network) {
    return reply.isBatch() ? "network " + (network + request.language().firstIndex()) + ": " : "";
  }

  private void warn(String sentence, boolean alert) {
    reply.note("warning", -1, sentence);
    if (alert) {
      reply.note("alert", -1, sentence);
    }
  }

  private void work() {
    Thread thread = Thread.currentThread();
    while (!thread.isInterrupted() && (answered || refusals.get() < MOST_REFUSALS)) {
      Chunk chunk;
      int first;
      synchronized (this) {
        // Chunks shrink towards the end, so that the threads finish together.
        int share = (reply.count() - taken) / (4 * request.threads());
        chunk = source.next(Math.max(1, Math.min(MOST_IN_CHUNK, share)));
        if (chunk == null) {
          return;
        }
        first = taken;
        taken += chunk.size();
      }
      for (int k = 0; k < chunk.size() && !thread.isInterrupted(); k++) {
        answerOrMark(chunk, k, first + k);
      }
    }
  }

  private void answerOrMark(Chunk chunk, int place, int network) {
    try {
      Entry entry = chunk.entry(place);
      try {
        answer(entry, network);
      } catch (InvalidNetworkException e) {
        BadInputException explained = entry.explainer().explain(e);
        refusal = explained;
        refusals.incrementAndGet();
        throw explained;
      }
      if (!answered) {
        answered = true;
      }
    } catch (RuntimeException e) {
      reply.put(Field.STATUS, network, Field.INVALID);
      String message = Failure.of(e, request::translateFault).message();
      synchronized (messages) {
        messages.put(network, message);
      }
    }
  }

  private void answer(Entry entry, int network) {
    if (!described) {
      describe(entry);
    }
    List<String> sentences =
        request.operation().answer(entry, network, reply, network < lastWarned);
    if (!sentences.isEmpty()) {
      keepIfAmongFirst(network, sentences);
    }
  }

  private synchronized void describe(Entry entry) {
    if (described) {
      return;
    }
    if (request.assumptions() == null) {
      request.assume(assumer.assumptions(entry.network(), source));
    }
    for (String sentence : Objects.requireNonNull(request.assumptions())) {
      reply.note("assumption", -1, sentence);
    }
    for (String name : entry.linkNames()) {
      reply.note("linkName", -1, name);
    }
    if (entry.network().bandwidthHertz().isPresent()) {
      reply.note("bandwidth", -1, Double.toString(entry.network().bandwidthHertz().getAsDouble()));
    }
    alerting = request.operation().alerts(entry.network());
    described = true;
  }

  private synchronized void keepIfAmongFirst(int network, List<String> sentences) {
    warnings.put(network, new ArrayList<>(sentences));
    if (warnings.size() > MOST_WARNED) {
      warnings.pollLastEntry();
      lastWarned = warnings.lastKey();
    }
  }

  @Override
  public void close() {
    source.close();
  }
}
