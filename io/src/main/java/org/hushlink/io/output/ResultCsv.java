package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Result;

/** Results as CSV with a row for each link. An invalid network has one row. */
final class ResultCsv implements ResultSink {
  private static final String HEADER =
      "network,status,objective,method,value,bound,unit,iterations,highestCommonFloor,link,name,"
          + "limiting,power,rate,leakRate,secrecyRate,efficiency,role,trueOutage,message\n";
  private static final int RATE_COLUMNS = 7;
  private static final int COLUMNS_BEFORE_MESSAGE = 19;

  private final OutputStream out;

  ResultCsv(OutputStream out) {
    this.out = out;
  }

  @Override
  public Pending encode(List<BatchEntry> outcomes) {
    StringBuilder text = new StringBuilder();
    for (BatchEntry outcome : outcomes) {
      text.append(outcome.number() == 1 ? HEADER : "");
      String start = outcome.number() + "," + outcome.status();
      Result result = outcome.result();
      if (result == null) {
        text.append(start).append(",".repeat(COLUMNS_BEFORE_MESSAGE - 1));
        text.append(SafeText.csv(outcome.message())).append('\n');
      } else {
        rows(text, start + "," + summary(result), result, outcome);
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    return () -> out.write(bytes);
  }

  private static String summary(Result result) {
    return String.join(
        ",",
        result.objective().key(),
        result.method().key(),
        cell(result.value()),
        cell(result.bound()),
        result.objective().unit(),
        Long.toString(result.iterations()),
        cell(result.highestCommonFloor()));
  }

  private static void rows(StringBuilder text, String start, Result result, BatchEntry outcome) {
    int links = outcome.links();
    List<String> names = outcome.linkNames();
    double[] powers = result.powersWatts();
    boolean[] limiting = new boolean[links];
    result.limitingLinks().forEach(link -> limiting[link] = true);
    String message = SafeText.csv(String.join(" ", result.warnings()));
    for (int i = 0; i < links; i++) {
      text.append(start).append(',').append(i + 1).append(',');
      text.append(names.isEmpty() ? "" : SafeText.csv(names.get(i)));
      text.append(',').append(limiting[i]).append(',');
      text.append(
          powers.length == 0
              ? ",".repeat(RATE_COLUMNS - 1)
              : rates(powers[i], result.links().get(i)));
      text.append(',').append(i == 0 ? message : "").append('\n');
    }
  }

  private static String rates(double power, LinkRates link) {
    StringJoiner cells = new StringJoiner(",");
    for (double value :
        new double[] {power, link.rate(), link.leakRate(), link.secrecyRate(), link.efficiency()}) {
      cells.add(Numbers.text(value));
    }
    return cells.add(link.role().key()).add(cell(link.trueOutage())).toString();
  }

  static String cell(OptionalDouble value) {
    return value.isPresent() ? Numbers.text(value.getAsDouble()) : "";
  }
}
