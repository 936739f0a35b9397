package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.table.LabelText;
import org.hushlink.io.table.LabelText.End;
import org.hushlink.io.table.Table;
import org.hushlink.io.table.ValueScale;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;

/** Compares what a table says of itself, in its titles and labels, with how it was read. */
final class Captions {
  private static final Pattern LOSS = word("(path ?)?loss(es)?|attenuations?");
  private static final Pattern GAIN = word("gains?");
  private static final Pattern LEVEL = word("dbm|rssi?|rsrp");
  private static final Pattern DECIBELS = word("dbm?|decibels?|rssi|rsrp");
  private static final Pattern LINEAR = word("linear");
  private static final Pattern AMPLITUDE = word("amplitudes?|magnitudes?");
  private static final Pattern SQUARED = word("squared?|powers?");
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?i)((?<![a-z\\d])[x*\u00d7]|units of|times|factor:?|scaled by|multipl\\w+ by|[(\\[])"
              + " ?(1(\\.0*)?e[-+]?\\d|10 ?(\\^|\\*\\*|\u207b))");
  private static final Pattern SENT =
      Pattern.compile(
          "(?i)(?:(?:tx|transmit(?:ted)?)[ _-]?power|sent at)[ :=]{0,4}([-+]?\\d{1,3}(?:\\.\\d+)?) ?dbm");
  private static final Pattern AXIS =
      Pattern.compile(
          "(?i)\\b(row|column)s?(?: are| is)?(?: the| a)?[ :=]{1,3}([a-z]+)"
              + "|\\b([a-z]+)(?: in| on| along)(?: the)? (row|column)s");

  private Captions() {}

  private static Pattern word(String words) {
    return Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z])");
  }

  /** Returns a warning if the table says that its rows are the other end of the paths. */
  static Optional<String> direction(Table table, GainMatrices matrices) {
    Table.Labels labels = table.labels();
    List<End> signs = new ArrayList<>();
    // pandas prints the columns' name in the corner, and the rows' on a line below it.
    if (LabelText.end(labels.corner()) != End.NEITHER) {
      table.captions().forEach(caption -> signs.add(LabelText.end(caption)));
    }
    signs.add(LabelText.rowsOf(labels.corner()));
    signs.add(LabelText.endOfAll(labels.rows()));
    signs.add(LabelText.endOfAll(labels.columns()).opposite());
    for (String caption : table.captions()) {
      for (Matcher axis = AXIS.matcher(caption); axis.find(); ) {
        boolean leads = axis.start(1) >= 0;
        End end = LabelText.end(axis.group(leads ? 2 : 3));
        signs.add(axis.group(leads ? 1 : 4).length() == "row".length() ? end : end.opposite());
      }
    }
    End said = signs.stream().filter(end -> end != End.NEITHER).findFirst().orElse(End.NEITHER);
    if (said != (matrices.rowsTransmit() ? End.RECEIVER : End.SENDER)) {
      return Optional.empty();
    }
    String meant = said == End.SENDER ? "transmitter" : "receiver";
    return Optional.of(
        (matrices.name() + " seems to have a row for each " + meant)
            + (", but rows were read as " + (said == End.SENDER ? "receivers" : "transmitters"))
            + ("; if so, say rows: " + meant + "s (--rows " + meant + "s)"));
  }

  /** Returns warnings where the table names another scale, factor or transmit power. */
  static List<String> contradictions(Table table, String name, ValueScale scale, double sentDbm) {
    List<String> captions = table.captions();
    List<String> all = new ArrayList<>();
    String read = ", but was read as " + scale.words() + "; if so, ";
    Optional<String> decibels = first(captions, DECIBELS);
    Optional<String> linear = first(captions, LINEAR);
    if (!scale.isDecibels() && decibels.isPresent() && linear.isEmpty()) {
      all.add(says(name, decibels.get()) + read + "say scale: db, loss-db or dbm (--scale)");
    } else if (scale.isDecibels() && linear.isPresent() && decibels.isEmpty()) {
      all.add(says(name, linear.get()) + read + "say scale: power (--scale power)");
    }
    boolean ratio = first(captions, GAIN).isPresent() || first(captions, LOSS).isPresent();
    if (scale == ValueScale.DB && !ratio) {
      first(captions, LEVEL)
          .ifPresent(
              text ->
                  all.add(
                      says(name, text)
                          + read
                          + "give the power at which the levels were sent (--survey-power)"));
    }
    if (scale == ValueScale.POWER && first(captions, SQUARED).isEmpty()) {
      first(captions, AMPLITUDE)
          .ifPresent(
              text ->
                  all.add(says(name, text) + read + "say scale: amplitude (--scale amplitude)"));
    }
    if (scale == ValueScale.DBM && first(captions, LEVEL).isEmpty() && sentDbm != 0 && ratio) {
      String text = first(captions, LOSS).or(() -> first(captions, GAIN)).orElseThrow();
      all.add(says(name, text) + read + "leave out surveyPower, and say scale: db or loss-db");
    }
    first(captions, FACTOR)
        .ifPresent(
            text ->
                all.add(says(name, text) + ", but no factor was applied; save the values with it"));
    for (String caption : captions) {
      Matcher sent = SENT.matcher(Numbers.tidy(caption));
      if (scale == ValueScale.DBM
          && sent.find()
          && Math.abs(Double.parseDouble(sent.group(1)) - sentDbm) > 0.05) {
        all.add(says(name, caption) + ", which is not the surveyPower (--survey-power); check it");
      }
    }
    return all;
  }

  /** Returns the caption that calls the values a loss, if there is one. */
  static Optional<String> loss(Table table) {
    return first(table.captions(), LOSS);
  }

  static String says(String name, String caption) {
    return name + " says " + SafeText.quote(caption);
  }

  private static Optional<String> first(List<String> captions, Pattern words) {
    return captions.stream().filter(caption -> words.matcher(caption).find()).findFirst();
  }
}
