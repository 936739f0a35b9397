package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hushlink.study.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelFileTest {
  private static final String REST =
      """
      network: {noise: 1 mW}
      sweep: {maxPower: [10 mW, 20 mW]}
      cases: {Known: {}, Fading: {leakProbability: 0.5}}
      """;
  private static final String DRAWN =
      REST
          + """
          trials: 12
          channels:
            model: rayleigh
            links: 3
            crossGain: -15 dB
            eavesdroppers: [{gain: -10 dB}, {gain: -12 dB, noise: 2 mW}]
          """;

  @TempDir Path root;

  private Plan recorded(String file, String more) throws IOException {
    String channels =
        """
        channels:
          gains: {file: FILE, variable: gains}
          eavesdroppers:
            - gains: {file: FILE, variable: eavesdropper}
            - {gains: {file: FILE, variable: eavesdropper2}, noise: 2 mW}
        """;
    Path study = root.resolve("study.yaml");
    return Plan.read(Files.writeString(study, REST + more + channels.replace("FILE", file)));
  }

  private long generate(String study, String file) throws IOException {
    return Study.parse(study).generate(root.resolve(file), RunOptions.defaults());
  }

  @ParameterizedTest
  @ValueSource(strings = {"H.npz", "H.mat"})
  void generatedChannelsGiveTheTrialsOfTheirModel(String file) throws IOException {
    assertThat(generate(DRAWN, file)).isEqualTo(12);
    Studies.store(Studies.plan(DRAWN), root.resolve("drawn"), 1);
    Studies.store(recorded(file, ""), root.resolve("read"), 3);
    assertThat(root.resolve("read/trials.csv"))
        .hasSameBinaryContentAs(root.resolve("drawn/trials.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"H.npz", "H.mat"})
  void generatedChannelsOfADownlinkGiveTheSameTrials(String file, @TempDir Path own)
      throws IOException {
    String rest =
        """
        network: {servedBy: [1, 1, 2], noise: 1 mW, maxPower: 20 mW, beamforming: mrt}
        objective: sum-secrecy
        methods: [newton, ignore-eavesdropper, random-power]
        figures: []
        """;
    Study drawn =
        Study.parse(
            rest + "trials: 6\nchannels: {model: rayleigh, antennas: 4, eavesdropperAntennas: 5}");
    drawn.generate(own.resolve(file), RunOptions.defaults());
    drawn.run(own.resolve("drawn"));
    String channels =
        "channels: {channels: '%1$s:channels', eavesdroppers: [{channels: '%1$s:eavesdropper'}]}";
    Study.parse(rest + channels.formatted(file), own).run(own.resolve("read"));
    assertThat(own.resolve("read/trials.csv"))
        .hasSameBinaryContentAs(own.resolve("drawn/trials.csv"));
  }

  @Test
  void labelledValuesFollowTheLabelsOfTheGains(@TempDir Path own) throws IOException {
    Files.writeString(own.resolve("H.csv"), ",north,south\nnorth,1,0.1\nsouth,0.1,1\n");
    Files.writeString(own.resolve("limits.csv"), "south,2\nnorth,3\n");
    Study study =
        Study.parse("channels: {gains: H.csv}\nnetwork: {noise: 1, maxPower: limits.csv}", own);
    assertThat(study.networks().get(0).maxPowerWatts(0)).isEqualTo(3);
  }

  @Test
  void positionsComeFromAFileInRowsOrColumns(@TempDir Path own) throws IOException {
    Files.writeString(own.resolve("tx.csv"), "0,0\n10,0\n20,0\n");
    Files.writeString(own.resolve("rx.csv"), "0,10,20\n10,10,100\n");
    String channels =
        "{model: geometric, transmitterPositions: tx.csv, userPositions: {file: rx.csv}, fading: none, pathLossExponent: 2}";
    Study study =
        Study.parse("trials: 1\nnetwork: {noise: 1, maxPower: 1}\nchannels: " + channels, own);
    assertThat(study.networks().get(0).gain(2, 2)).isEqualTo(1e-8, within(1e-20));
  }

  @Test
  void aStudyIsNotResumedOnOtherData() throws IOException {
    generate(DRAWN, "H.npz");
    Studies.store(recorded("H.npz", ""), root.resolve("out"), 1);
    generate(DRAWN + "seed: 2\n", "H.npz");
    assertThatThrownBy(() -> Studies.store(recorded("H.npz", ""), root.resolve("out"), 1))
        .hasMessageContaining("channelDigest");
  }

  @Test
  void trialsMayTakeAPartOfTheFileButNoMore() throws IOException {
    generate(DRAWN, "H.npz");
    assertThat(Studies.trials(recorded("H.npz", "trials: 5\n"))).hasSize(5);
    assertThatThrownBy(() -> recorded("H.npz", "trials: 13\n"))
        .hasMessageContaining("holds only 12");
  }

  @Test
  void aBadGainIsFoundBeforeAnythingIsSolved() {
    String study = REST + "channels: {gains: [[[1, 0], [0, 1]], [[1, -3], [0, 1]]]}";
    assertThatThrownBy(() -> Study.parse(study))
        .isInstanceOf(InvalidStudyException.class)
        .hasMessageContaining("-3");
  }

  @Test
  void generateRefusesWhatItCannotWrite() throws IOException {
    assertThatThrownBy(() -> generate(DRAWN, "H.xlsx")).hasMessageContaining(".jsonl");
    String swept = Studies.BASE + "trials: 2\nsweep: {links: [2, 3]}";
    assertThatThrownBy(() -> generate(swept, "H.npz")).hasMessageContaining("write .jsonl");
    assertThat(root).isEmptyDirectory();
    assertThat(generate(swept, "H.jsonl")).isEqualTo(4);

    generate(DRAWN, "H.npz");
    recorded("H.npz", "");
    Study reading = Study.read(root.resolve("study.yaml"));
    assertThatThrownBy(() -> reading.generate(root.resolve("H.npz"), RunOptions.defaults()))
        .hasMessageContaining("is an input");
  }
}
