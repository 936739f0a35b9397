package org.hushlink.cli.bridge;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hushlink.io.document.Node;
import org.hushlink.network.Network;
import org.hushlink.study.RunOptions;
import org.hushlink.study.Study;
import org.hushlink.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * A study that Python runs, draws or plots. Java never calls Python: the workers leave questions
 * for the user's methods, and Python answers them on the thread that made the call.
 */
public final class StudyCall {
  /** A network that waits for the powers of one of the user's methods. */
  public static final class Question {
    private final int method;
    private final Network network;
    private final CompletableFuture<double[]> powers = new CompletableFuture<>();

    private Question(int method, Network network) {
      this.method = method;
      this.network = network;
    }

    /** Returns the method's place among those of the request. */
    public int method() {
      return method;
    }

    /** Returns the network. */
    public NetworkArrays network() {
      return new NetworkArrays(List.of(network));
    }

    /** Hands the method's powers to the study. */
    public void answer(double[] watts) {
      powers.complete(watts);
    }

    /** Tells the study why the method gave none. */
    public void fail(String message) {
      powers.completeExceptionally(new IllegalStateException(message));
    }
  }

  /** Holds questions, and at last the word that the work has ended. */
  private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();

  private final Map<?, ?> request;
  private final Path folder;
  private final Background<Object> work;
  private volatile long done;
  private volatile long total;
  private boolean ended;

  /** Starts the operation study, generate or plot of a request. */
  public StudyCall(ByteBuffer encoded) {
    Memory memory = new Memory();
    memory.replacePages(0, encoded);
    request = (Map<?, ?>) Objects.requireNonNull(new RequestReader(memory, 0).value());
    folder = Request.folder(request);
    work =
        Background.start(
            () -> {
              try {
                return run();
              } finally {
                events.add("ended");
              }
            });
  }

  private Object run() throws IOException {
    Node out = node("out");
    if (out != null && "plot".equals(request.get("operation"))) {
      return plot(folder.resolve(out.text()), request.get("figures"));
    }
    Study study = study();
    RunOptions options =
        RunOptions.builder()
            .threads(Request.threads(node("threads")))
            .progress(
                (trials, all) -> {
                  done = trials;
                  total = all;
                })
            .build();
    if ("generate".equals(request.get("operation"))) {
      return out == null ? drawn(study) : study.generate(folder.resolve(out.text()), options);
    }
    List<?> methods = CallArguments.items(request.get("methods"));
    for (int m = 0; m < methods.size(); m++) {
      int method = m;
      List<?> nameAndVersion = CallArguments.items(methods.get(m));
      study =
          study.withMethod(
              String.valueOf(nameAndVersion.get(0)),
              String.valueOf(nameAndVersion.get(1)),
              network -> ask(method, network));
    }
    Path target = out == null ? study.defaultFolder() : Path.of(out.text());
    return study.run(folder.resolve(target), options);
  }

  @SuppressWarnings("unchecked") // RequestReader makes no other kind of map.
  private StudyResult plot(Path done, @Nullable Object figures) throws IOException {
    if (figures == null) {
      return Study.plot(done);
    }
    if (figures instanceof String file) {
      return Study.plot(done, folder.resolve(file));
    }
    List<Map<String, ?>> listed = new ArrayList<>();
    for (Object figure : CallArguments.items(figures)) {
      if (!(figure instanceof Map)) {
        throw CallArguments.node("a figure", figure).badValue("write it as {\"kind\": \"cdf\"}");
      }
      listed.add((Map<String, ?>) figure);
    }
    return Study.plot(done, listed);
  }

  private @Nullable Node node(String key) {
    return request.get(key) == null ? null : CallArguments.node(key, request.get(key));
  }

  @SuppressWarnings("unchecked") // RequestReader makes no other kind of map.
  private Study study() {
    Object given = request.get("study");
    Study study =
        given instanceof Map
            ? Study.of((Map<String, ?>) given, folder)
            : Study.read(folder.resolve(CallArguments.node("the study", given).text()));
    Node trials = node("trials");
    return trials == null ? study : study.withTrials(trials.integer(1, Integer.MAX_VALUE));
  }

  /** Returns each trial's network in one case and at one point of the sweep. */
  private NetworkArrays drawn(Study study) throws IOException {
    List<String> cases = study.caseNames();
    int points = Math.max(1, study.sweepPoints().size());
    Node name = node("case");
    Node point = node("point");
    int first =
        (name == null ? 0 : cases.indexOf(name.choice(cases))) * points
            + (point == null ? 0 : (int) point.integer(0, points - 1));
    List<Network> all = study.networks();
    List<Network> chosen = new ArrayList<>();
    for (int k = first; k < all.size(); k += cases.size() * points) {
      chosen.add(all.get(k));
    }
    return new NetworkArrays(chosen);
  }

  private double[] ask(int method, Network network) throws Exception {
    Question question = new Question(method, network);
    events.add(question);
    try {
      return question.powers.get();
    } catch (ExecutionException e) {
      throw (Exception) Objects.requireNonNull(e.getCause());
    }
  }

  /** Returns the next question, or null if none comes in this time or the work has ended. */
  public @Nullable Question next(int milliseconds) {
    try {
      Object event = events.poll(milliseconds, TimeUnit.MILLISECONDS);
      ended |= event instanceof String;
      return event instanceof Question question ? question : null;
    } catch (InterruptedException e) {
      // JPype passes Ctrl-C on like this, and Python learns of it when this call returns.
      return null;
    }
  }

  /** Returns whether the work has ended. */
  public boolean hasEnded() {
    while (ended && !work.waitFor(1)) {
      Thread.onSpinWait();
    }
    return ended;
  }

  /** Returns the trials done and their total. */
  public long[] progress() {
    return new long[] {done, total};
  }

  /** Stops the work, and returns whether it has ended within this time. */
  public boolean cancel(int milliseconds) {
    work.stop();
    return work.waitFor(milliseconds);
  }

  /** Returns a StudyResult, {@link NetworkArrays} or a count; or null after a failure. */
  public @Nullable Object result() {
    return work.result();
  }

  /** Returns the kind of the failure, a space, and its message. */
  public String failure() {
    Throwable thrown = Objects.requireNonNull(work.thrown());
    return Failure.of(thrown, StudyCall::withoutPlaces).toString();
  }

  /** A dict has no lines or columns. */
  private static String withoutPlaces(String message) {
    return Language.withoutPlaces(message)
        .replaceAll("^the study(, line \\d+)?(, column \\d+)?: ", "the study: ");
  }
}
