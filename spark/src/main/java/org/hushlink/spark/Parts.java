package org.hushlink.spark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.trial.Trial;

/**
 * trials.parquet, which is both a result and the checkpoint: a file for each finished range, named
 * after its first and last trial. Only the driver writes there, so no trial is ever in two files.
 */
final class Parts {
  static final String FOLDER = "trials.parquet";

  private static final Pattern NAME = Pattern.compile("part-(\\d{13})-(\\d{13})\\.parquet");

  private final HadoopFolder folder;
  private final TrialParquet parquet;

  /** From each part's first trial to its last. */
  private final NavigableMap<Long, Long> parts = new TreeMap<>();

  Parts(HadoopFolder study, Plan plan) throws IOException {
    folder = study.subfolder(FOLDER);
    parquet = new TrialParquet(plan);
    for (String name : folder.names()) {
      Matcher part = NAME.matcher(name);
      if (part.matches()) {
        parts.put(Long.parseLong(part.group(1)), Long.parseLong(part.group(2)));
      }
    }
  }

  private static String name(long first, long last) {
    return String.format(Locale.ROOT, "part-%013d-%013d.parquet", first, last);
  }

  boolean has(long trial) {
    Map.Entry<Long, Long> part = parts.floorEntry(trial);
    return part != null && trial <= part.getValue();
  }

  /** Returns the first trial, from this one on, that is not stored. */
  long nextMissing(long trial) {
    long next = trial;
    while (has(next)) {
      next = parts.floorEntry(next).getValue() + 1;
    }
    return next;
  }

  /** Returns how many trials are missing from this missing one on, up to the next stored one. */
  long gapAt(long trial) {
    Long following = parts.higherKey(trial);
    return (following == null ? Long.MAX_VALUE : following) - trial;
  }

  void store(long first, long last, byte[] file) throws IOException {
    folder.write(name(first, last), file);
    parts.put(first, last);
  }

  /** Stores consecutive trials. */
  void store(List<Trial> trials) throws IOException {
    store(trials.get(0).number(), trials.get(trials.size() - 1).number(), parquet.encode(trials));
  }

  /** Returns a stored trial and those after it in its part. */
  List<Trial> readFrom(long trial) {
    Map.Entry<Long, Long> part = parts.floorEntry(trial);
    long first = part.getKey();
    String name = name(first, part.getValue());
    try {
      List<Trial> trials = parquet.decode(folder.files(), folder.resolve(name));
      if (trials.size() != part.getValue() - first + 1 || trials.get(0).number() != first) {
        throw new IOException("it does not hold the trials that its name says");
      }
      return trials.subList((int) (trial - first), trials.size());
    } catch (IOException | RuntimeException e) {
      throw unreadable(name, e);
    }
  }

  private BadInputException unreadable(String name, Exception cause) {
    return new BadInputException(
        folder.resolve(name)
            + " cannot be read ("
            + cause.getMessage()
            + "); if it is damaged, delete it to solve those trials again",
        cause);
  }

  /**
   * Writes the parts anew if a case or a method was renamed. They are rewritten in order, so the
   * last one tells whether that is done.
   */
  void rename() throws IOException {
    if (parts.isEmpty()) {
      return;
    }
    String last = name(parts.lastKey(), parts.lastEntry().getValue());
    try {
      if (parquet.hasCurrentNames(folder.files(), folder.resolve(last))) {
        return;
      }
    } catch (IOException | RuntimeException e) {
      throw unreadable(last, e);
    }
    for (long first : List.copyOf(parts.keySet())) {
      store(readFrom(first));
    }
  }

  /** Removes the trials after one, which a study with feasibleTrials turned out not to need. */
  void keepUpTo(long last) throws IOException {
    while (!parts.isEmpty() && parts.lastEntry().getValue() > last) {
      long first = parts.lastKey();
      List<Trial> kept =
          first > last ? List.of() : readFrom(first).subList(0, (int) (last - first + 1));
      folder.delete(name(first, parts.pollLastEntry().getValue()));
      if (!kept.isEmpty()) {
        store(kept);
      }
    }
  }
}
