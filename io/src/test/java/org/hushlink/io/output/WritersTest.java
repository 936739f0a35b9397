package org.hushlink.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.hushlink.io.document.Documents;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.Overrides;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Budget;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritersTest {
  @TempDir Path folder;

  @Test
  void anyNumberIsWrittenAsElsewhere() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double value =
          trial % 2 == 0
              ? Double.longBitsToDouble(random.nextLong())
              : Double.parseDouble((random.nextInt(200) - 100) + "e" + (random.nextInt(600) - 300));
      assertThat(new Utf8Buffer().add("0E").addPlain(value))
          .hasToString("0E" + Numbers.text(value));
    }
  }

  @Test
  void anyTextSurvivesJson() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      int[] points =
          random
              .ints(random.nextInt(900), 0, 0x80 << random.nextInt(11))
              .filter(c -> c < 0xD800 || c > 0xDFFF)
              .toArray();
      String text = "a" + new String(points, 0, points.length);
      Utf8Buffer line = new Utf8Buffer();
      new JsonLine(line).put("text", text).close('}');
      assertThat(Documents.parseJson(line.toString(), "", 1).get("text").text()).isEqualTo(text);
    }
  }

  private Network readBack(Network network) throws IOException {
    Path file = Files.writeString(folder.resolve("n.json"), NetworkJson.line(network));
    try (NetworkSource source = NetworkSource.open(file, Overrides.NONE)) {
      Network again = source.next(1).entry(0).network();
      assertThat(NetworkJson.line(again)).isEqualTo(NetworkJson.line(network));
      return again;
    }
  }

  @Test
  void aNetworkWithEveryKeyReadsBack() throws IOException {
    ComplexArray array =
        ComplexArray.of(new int[] {2, 2}, new double[] {1, 2, 3, 4}, new double[] {0, -1, 0.5, 0});
    Network again =
        readBack(
            Network.builder(new double[][] {{1, 0.01}, {0.4, 0.02}, {0.02, 0.8}})
                .servedBy(0, 0, 1)
                .noiseWatts(1e-3)
                .maxPowerWatts(0.04, 0.02)
                .weights(2, 1, 0)
                .minRate(0.5, 0, 0)
                .selfInterference(0.01)
                .budget(Budget.ofLinks(new int[] {0}, 0.03))
                .bandwidthHertz(5e6)
                .eavesdropper(Eavesdropper.known(new double[] {0.1, 0.05}, 1).withCancellation())
                .eavesdropper(Eavesdropper.array(array, 2))
                .build());
    assertThat(again.servedBy(1)).isZero();
    assertThat(again.maxPowerWatts(2)).isEqualTo(0.02);
    assertThat(again.weight(0)).isEqualTo(2);
    assertThat(again.minRate(0)).isEqualTo(0.5);
    assertThat(again.selfInterference(2)).isEqualTo(0.01);
    assertThat(again.budgets().get(0).coefficient(0)).isEqualTo(1);
    assertThat(again.bandwidthHertz()).hasValue(5e6);
    assertThat(again.eavesdroppers().get(0).cancelsInterference()).isTrue();
    assertThat(again.eavesdroppers().get(1).channels()).contains(array);
  }

  @Test
  void aNetworkWithChannelsReadsBack() throws IOException {
    ComplexArray channels =
        ComplexArray.of(
            new int[] {2, 1, 2}, new double[] {1, 2, 3, 4}, new double[] {0, -1, 0.5, 0});
    Network again =
        readBack(
            Network.builder(channels)
                .servedBy(0, 0)
                .noiseWatts(1)
                .maxPowerWatts(1)
                .beamforming(Beamforming.ZF)
                .artificialNoise(true)
                .eavesdropper(Eavesdropper.array(channels, 2))
                .build());
    assertThat(again.channels()).contains(channels);
    assertThat(again.beamforming()).isEqualTo(Beamforming.ZF);
    assertThat(again.artificialNoise()).isTrue();
  }
}
