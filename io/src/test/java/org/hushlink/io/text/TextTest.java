package org.hushlink.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void everyDoubleSurvivesBeingWrittenAndRead() {
    new Random(1)
        .longs(5000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Numbers.parse(Numbers.text(value))).hasValue(value));
  }

  @Test
  void groupedDigitsAreReadAndJavaSuffixesAreNot() {
    for (String text : List.of("1,234.5", "1.234,5", "1 234,5", "1'234.5", "1.2345x10^3")) {
      assertThat(Numbers.parse(text)).as(text).hasValue(1234.5);
    }
    for (String text : List.of("1f", "1d", "0x10", "1e", "", "-", "1.2.3")) {
      assertThat(Numbers.parse(text)).as(text).isEmpty();
    }
  }

  @Test
  void linesAndCharactersMayStraddleTheBuffer() throws IOException {
    String line = "é€x".repeat(7);
    byte[] bytes = (line + "\r\n").repeat(9000).getBytes(UTF_8);
    try (Lines lines = new Lines(new TextInput(new ByteArrayInputStream(bytes), ""), "", 99)) {
      for (String found = lines.next(); found != null; found = lines.next()) {
        assertThat(found).isEqualTo(line);
      }
      assertThat(lines.number()).isEqualTo(9000);
    }
  }

  @Test
  void usersTextStaysText() {
    assertThat(SafeText.csv("=SUM(A1,\"x\")")).isEqualTo("\"'=SUM(A1,\"\"x\"\")\"");
    assertThat(SafeText.csv("-20")).isEqualTo("-20");
    assertThat(SafeText.terminal("a\033[2J\n")).isEqualTo("a\\u001b[2J\\u000a");
  }

  @Test
  void suggestsOnlyAWordThatIsClose() {
    List<String> keys = List.of("maxPower", "minPower", "noise");
    assertThat(Spelling.closest("max_power", keys)).hasValue("maxPower");
    assertThat(Spelling.closest("niose", keys)).hasValue("noise");
    assertThat(Spelling.closest("bandwidth", keys)).isEmpty();
  }
}
