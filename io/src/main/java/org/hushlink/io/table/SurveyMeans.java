package org.hushlink.io.table;

import java.util.List;
import org.hushlink.io.text.SafeText;

/**
 * The mean of each path of a long survey, on the file's own scale, with a row for each receiver.
 */
record SurveyMeans(
    String source,
    List<double[]> values,
    String unit,
    Table.Labels labels,
    List<String> captions,
    List<String> assumptions,
    List<String> warnings,
    String extent)
    implements Table {
  @Override
  public int rows() {
    return values.size();
  }

  @Override
  public int columns() {
    return labels.columns().size();
  }

  @Override
  public double real(int row, int column) {
    return values.get(row)[column];
  }

  @Override
  public boolean isLong() {
    return true;
  }

  @Override
  public String cellName(int row, int column) {
    return source
        + (", the path from " + SafeText.quote(labels.columns().get(column)))
        + (" to " + SafeText.quote(labels.rows().get(row)) + ",");
  }
}
