package org.hushlink.io.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  private static Node value(String text) {
    return Node.of("--noise", "noise", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.02|0.02",
        "2 W|2",
        "20mW|0.02",
        "20 mw|0.02",
        "0,5 mW|5e-4",
        "3 uW|3e-6",
        "3 \u00b5W|3e-6",
        "3\u03bcW|3e-6",
        "1e3 nW|1e-6",
        "-90dBm|1e-12",
        "\u221290\u00a0DBM|1e-12",
        "+10 dBm|0.01",
        "-30 dBW|1e-3"
      })
  void readsAPowerInAnySpelling(String text, double watts) {
    assertThat(Units.watts(value(text))).isCloseTo(watts, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20 MW|megawatts",
        "-90|write -90 dBm",
        "13 dB|write dBm or dBW",
        "-174 dBm/Hz|bandwidth",
        "1,000 mW|decimals or thousands",
        "NaN|finite",
        "1e999|finite",
        "5 volts|dBm"
      })
  void refusesADoubtfulPowerWithTheFix(String text, String fix) {
    assertThatThrownBy(() -> Units.watts(value(text)))
        .hasMessageContainingAll("--noise", text, fix);
  }

  @Test
  void aPrefixChangesNoBit() {
    assertThat(Units.watts(value("0.1 mW"))).isEqualTo(1e-4);
    assertThat(Units.fraction(value("35 %"))).isEqualTo(0.35);
  }

  @Test
  void readsRatiosRatesAndTimes() {
    assertThat(Units.ratio(value("-20 dB"))).isCloseTo(0.01, withinPercentage(1e-12));
    assertThat(Units.rate(value("0.5 bps/Hz"))).isEqualTo(0.5);
    assertThat(Units.rate(value("1 nat/s/Hz"))).isCloseTo(1.442695, withinPercentage(1e-4));
    assertThat(Units.seconds(value("2 min"))).isEqualTo(120);
  }

  @Test
  void aFlagsListIsSplitUnlessItsCommaCouldBeADecimalMark() {
    assertThat(value("1mW, 2mW").asList()).hasToString("[1mW, 2mW]");
    assertThat(value("[0.01  2e-2]").asList()).hasToString("[0.01, 2e-2]");
    assertThat(value("1,5 mW; 2 mW").asList().size()).isEqualTo(2);
    assertThatThrownBy(() -> value("1,5mW").asList()).hasMessageContaining("decimals");
  }
}
