package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.io.array.Content;
import org.hushlink.io.output.ArrayWriter.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void anEarlierFileSurvivesUntilTheCommit() throws IOException {
    Path target = Files.writeString(folder.resolve("r.csv"), "old");
    try (OutputFile file = OutputFile.create(target)) {
      file.stream().write(new byte[1 << 20]);
    }
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("r.csv");
    try (OutputFile file = OutputFile.create(target)) {
      file.stream().write("new".repeat(4 << 20).getBytes(UTF_8));
      file.commit();
    }
    assertThat(target).hasSize(12 << 20);
    assertThat(folder.toFile().list()).containsExactly("r.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsRecognisedBehindALink() throws IOException {
    Path input = Files.writeString(folder.resolve("H.csv"), "1");
    Path link = Files.createSymbolicLink(folder.resolve("r.csv"), input);
    assertThatThrownBy(() -> OutputFile.refuseInputs(link, List.of(input)))
        .hasMessageContaining("is an input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.npz", "a.mat"})
  void aBatchLargerThanTheBuffersLandsOnTheFormatsOwnAxis(String name) throws IOException {
    int count = 9000;
    Path target = folder.resolve(name);
    List<Variable> variables = List.of(Variable.numbers("H", 2, 3), Variable.numbers("x"));
    try (ArrayWriter writer = ArrayWriter.create(target, count, variables)) {
      for (int n = 0; n < count; n++) {
        writer.append(0, IntStream.range(6 * n, 6 * n + 6).asDoubleStream().toArray());
        writer.append(1, new double[] {n});
      }
      writer.commit();
    }
    boolean last = name.endsWith(".mat");
    Content matrices = Content.of(target, "H");
    assertThat(matrices.shape).isEqualTo(last ? new int[] {2, 3, count} : new int[] {count, 2, 3});
    assertThat(matrices.real)
        .isEqualTo(
            IntStream.range(0, 6 * count)
                .mapToDouble(k -> last ? k % count * 6 + k / count : k)
                .toArray());
    assertThat(Content.of(target, "x").real[count - 1]).isEqualTo(count - 1);
  }
}
