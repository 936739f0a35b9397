package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.hushlink.io.network.NetworkFiles.Read;
import org.hushlink.io.table.XlsxBytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
  private NetworkFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new NetworkFiles(folder);
  }

  private Read read(String table, boolean recalculate, String... lines) {
    files.write("H.xlsx", XlsxBytes.of(XlsxBytes.sheet(table), recalculate));
    return files.read(lines.length > 0 ? lines : new String[] {"gains: H.xlsx"});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1e-9,=2e-9/=3e-9,4e-9",
        "Measured on,@2024-03-05//,a,b/a,1e-9,2e-9/b,3e-9,4e-9",
        "@2024-03-05T10:30:00/1e-9,2e-9/3e-9,4e-9",
        "Printed,=//,a,b/a,1e-9,2e-9/b,3e-9,4e-9",
        ",7,5/5,2e-9,1e-9/7,4e-9,3e-9"
      })
  void readsSavedValuesUnderAnyTitle(String table) {
    Read read = read(table, true);
    assertThat(read.network().gain(0, 1)).isEqualTo(2e-9);
    assertThat(read.network().gain(1, 0)).isEqualTo(3e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-9,=0/=0,4e-9", "=,=/=,=", "=0,=0/3e-9,4e-9", "=,2e-9/=,4e-9"})
  void refusesFormulasThatWereNeverComputed(String table) {
    assertThatThrownBy(() -> read(table, true))
        .hasMessageContainingAll("H.xlsx:S, cell", "formula");
  }

  @Test
  void aComputedZeroIsAValueButOnlyZerosGiveAWarning() {
    Read computed = read("=1e-9,=0/=3e-9,4e-9", false);
    assertThat(computed.network().gain(0, 1)).isZero();
    assertThat(computed.warnings()).isEmpty();
    assertThat(read("1e-9,=0/=0,4e-9", false).warnings().get(0)).contains("recalculate");
  }

  @Test
  void aSheetMayHoldALongSurveyWithMergedCells() {
    String table = "Log/when,tx,rx,rssi/@2024-03-05,0,12,-50/@2024-03-06,,12,-60/,12,0,-70";
    Read read = read(table, false, "gains: {file: H.xlsx, surveyPower: 0 dBm}", "links: [[0, 12]]");
    assertThat(read.network().gain(0, 0)).isCloseTo(5.5e-6, withinPercentage(1e-10));
    assertThat(read.names()).containsExactly("0 -> 12");
  }
}
