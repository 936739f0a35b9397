package org.hushlink.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The keys, columns and arrays under which one kind of outcome is written. */
public abstract class ResultFormat<T extends Outcome> {
  ResultFormat() {}

  /**
   * Returns the format of solves.
   *
   * @param sensitivities whether arrays hold the limiting links and the gains per dB, which cost a
   *     batch time and space
   */
  public static ResultFormat<BatchEntry> ofSolves(boolean sensitivities) {
    return new SolveFormat(sensitivities);
  }

  /** Returns the format of evaluations. */
  public static ResultFormat<EvaluatedEntry> ofEvaluations() {
    return new EvaluationFormat();
  }

  abstract void json(T outcome, JsonLine json);

  abstract List<String> csvHeader();

  /** Adds a row for each link, or one row for a network without a result. */
  abstract void csv(T outcome, CsvRows rows);

  /**
   * Puts the arrays. Networks that share their settings must get the same arrays in the same order.
   * One without a result gets the first few of them, as NaN for {@code links} links.
   */
  abstract void arrays(T outcome, int links, ArrayRow row);

  /** Writes JSON lines; as an {@code array}, with the brackets and commas of one list. */
  public ResultSink<T> jsonSink(OutputStream out, boolean array) {
    return new ResultSink<>() {
      @Override
      public Pending encode(List<T> outcomes) {
        Utf8Buffer text = new Utf8Buffer();
        for (T outcome : outcomes) {
          JsonLine json =
              new JsonLine(text.add(!array ? "" : outcome.number() == 1 ? "[\n" : ",\n"));
          json(outcome, json);
          json.close('}');
          text.add(array ? "" : "\n");
        }
        return () -> text.writeTo(out);
      }

      @Override
      public void finish() throws IOException {
        new Utf8Buffer().add(array ? "\n]\n" : "").writeTo(out);
      }
    };
  }

  ResultSink<T> csvSink(OutputStream out) {
    List<String> header = csvHeader();
    return outcomes -> {
      Utf8Buffer text = new Utf8Buffer();
      CsvRows rows = new CsvRows(text, header.size());
      for (T outcome : outcomes) {
        if (outcome.number() == 1) {
          header.forEach(rows::name);
          rows.endRow();
        }
        csv(outcome, rows);
      }
      return () -> text.writeTo(out);
    };
  }
}
