package org.hushlink.cli.bridge;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One Python thread's calls. A small call crosses into Java once, with no argument: both sides see
 * a memory that holds the reply, then small arrays, then the request's length and the request.
 */
public final class Session {
  private static final int REPLY_SIZE = 1 << 13;
  private static final int REQUEST = REPLY_SIZE + (1 << 15);

  private static final int RUNNING = -1;
  private static final int TOO_LARGE = -2;
  private static final int FAILED = -3;

  private static final int MOST_REMEMBERED = 64;
  private static final int LONGEST_REMEMBERED = 1 << 15;

  /** A request as it was written, and the notes of its last reply. */
  private static final class Known {
    final double[] numbers;
    final Request request;
    List<Reply.Note> notes = List.of();
    long notesNumber;

    Known(double[] numbers, Request request) {
      this.numbers = numbers;
      this.request = request;
    }
  }

  private final Assumer assumer;
  private final Memory memory = new Memory();
  private final Map<Integer, Known> remembered = new HashMap<>();
  private @Nullable Known current;
  private @Nullable Background<Reply> running;
  private @Nullable Reply waiting;
  private String failure = "";
  private long notesCount;

  /** Takes the shared memory. */
  public Session(ByteBuffer shared, Assumer assumer) {
    this.assumer = assumer;
    memory.replacePages(0, shared);
  }

  /**
   * Returns a line for each field of a reply: its key, and any words that its numbers stand for.
   */
  public String fields() {
    StringJoiner lines = new StringJoiner("\n");
    for (Field field : Field.ALL) {
      lines.add(field.key() + " " + String.join(" ", field.words()));
    }
    return lines.toString();
  }

  /** Takes the pages that follow the shared memory, for arrays that are too large for it. */
  public void lend(ByteBuffer[] pages) {
    memory.replacePages(1, pages);
  }

  /**
   * Runs the request in the shared memory. Returns the size of the reply if that is there too; -1
   * to be asked again with {@link #waitFor}; -2 for {@link #moveReply}; or -3 for {@link #failure}.
   */
  public int call() {
    try {
      Call call = new Call(read().request, assumer);
      boolean brief;
      try {
        brief = call.isBrief();
      } catch (RuntimeException e) {
        call.close();
        throw e;
      }
      if (brief) {
        return deliver(complete(call));
      }
      running = Background.start(() -> complete(call));
      return RUNNING;
    } catch (InterruptedException | RuntimeException | Error e) {
      return fail(e);
    }
  }

  private static Reply complete(Call call) throws InterruptedException {
    try (call) {
      return call.run();
    }
  }

  private Known read() {
    double[] numbers = new double[(int) memory.get(REQUEST)];
    memory.read(REQUEST + 1, numbers.length, numbers, 0);
    Known known = current;
    if (known == null || !Arrays.equals(known.numbers, numbers)) {
      current = null;
      int hash = Arrays.hashCode(numbers);
      known = remembered.get(hash);
      if (known == null || !Arrays.equals(known.numbers, numbers)) {
        Object decoded = new RequestReader(memory, REQUEST + 1).value();
        known = new Known(numbers, new Request(decoded, Language.PYTHON));
        if (remembered.size() == MOST_REMEMBERED || numbers.length > LONGEST_REMEMBERED) {
          remembered.clear();
        }
        remembered.put(hash, known);
      }
      current = known;
    }
    return known;
  }

  /** Waits for a call that is running, and returns as {@link #call} does. */
  public int waitFor(int milliseconds) {
    Background<Reply> work = Objects.requireNonNull(running);
    if (!work.waitFor(milliseconds)) {
      return RUNNING;
    }
    running = null;
    Reply reply = work.result();
    return reply != null ? deliver(reply) : fail(Objects.requireNonNull(work.thrown()));
  }

  /** Stops any call that is running, and returns whether it has ended within this time. */
  public boolean cancel(int milliseconds) {
    if (running != null) {
      running.stop();
    }
    return running == null || running.waitFor(milliseconds);
  }

  private int deliver(Reply reply) {
    Known known = Objects.requireNonNull(current);
    if (known.notesNumber == 0 || !known.notes.equals(reply.notes())) {
      known.notes = reply.notes();
      known.notesNumber = ++notesCount;
    }
    long size = reply.size();
    if (size > REPLY_SIZE) {
      waiting = reply;
      return TOO_LARGE;
    }
    reply.writeTo(memory, known.notesNumber);
    return (int) size;
  }

  private int fail(Throwable thrown) {
    Known known = current;
    failure =
        Failure.of(
                thrown, known == null ? Language.PYTHON::translate : known.request::translateFault)
            .toString();
    forget();
    return FAILED;
  }

  /** Drops the last request, which may hold what a file held before it was changed. */
  private void forget() {
    remembered.values().remove(current);
    current = null;
  }

  /** Returns the size of a reply that did not fit in the shared memory. */
  public long replySize() {
    return Objects.requireNonNull(waiting).size();
  }

  /** Writes that reply to other pages. */
  public void moveReply(ByteBuffer[] pages) {
    Memory target = new Memory();
    target.replacePages(0, pages);
    Objects.requireNonNull(waiting).writeTo(target, Objects.requireNonNull(current).notesNumber);
    waiting = null;
  }

  /**
   * Returns the last reply's notes, each as its kind, network and text, and ended by a zero. They
   * need to be fetched only if the reply's first number differs from that of the last one.
   */
  public String notes() {
    StringBuilder text = new StringBuilder();
    for (Reply.Note note : Objects.requireNonNull(current).notes) {
      text.append(note.kind()).append(' ').append(note.network()).append(' ');
      text.append(note.text().replace('\0', ' ')).append('\0');
      if (note.kind().equals("file")) {
        forget();
      }
    }
    return text.toString();
  }

  /** Returns the kind of the last failure, a space, and its message. */
  public String failure() {
    return failure;
  }
}
