package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hushlink.io.network.NetworkFiles.Read;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
  private static final String GAINS = "gains: {file: s.csv, surveyPower: 0 dBm, rows: transmitters";

  private static final List<IntFunction<String>> NAMINGS =
      List.of(
          k -> "" + k,
          k -> "" + (k + 1),
          k -> "" + (7 * k + 3),
          k -> "0" + (k + 10),
          k -> "#" + (k + 1),
          k -> "node" + k,
          k -> "room " + (char) ('a' + k),
          k -> "02:1e:00:ab:84:%02x".formatted(k),
          k -> "10.0.0." + k,
          k -> k == 0 ? "gw" : "" + k,
          k -> k < 2 ? "#" + k : "n" + k,
          k ->
              List.of("NA", "EU", "none", "SA", "inf", "AF", "null", "OC", "2i", "AS", "Küche", "X")
                  .get(k));

  private NetworkFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new NetworkFiles(folder);
  }

  private Read read(String table, String keys, String... lines) {
    files.write("s.csv", table.replace('/', '\n'));
    return files.read(GAINS + keys + "}", String.join("\n", lines));
  }

  private static double decibels(double gain) {
    return 10 * Math.log10(gain);
  }

  /** Each path has its own level, so a wrong cell cannot pass. */
  private static double level(int from, int to) {
    return -40 - from - to / 16.0 - 1 / 32.0;
  }

  @Test
  void aNodeIsFoundByItsLabelInAnyLayout() {
    Random random = new Random(11);
    List<String> refused = new ArrayList<>();
    for (int trial = 0; trial < 1500; trial++) {
      IntFunction<String> name = NAMINGS.get(trial % NAMINGS.size());
      int nodes = 5 + random.nextInt(8);
      List<Integer> picked = shuffled(nodes, random);
      List<Integer> from = random.nextBoolean() ? shuffled(nodes, random) : inOrder(nodes);
      List<Integer> to = random.nextBoolean() ? shuffled(nodes, random) : from;
      if (random.nextInt(4) == 0) {
        from = List.of(picked.get(2), picked.get(0));
      }
      String separator = List.of(",", ";", "\t").get(random.nextInt(3));
      String table =
          (random.nextInt(4) == 0 ? "Site survey\n\n" : "")
              + (random.nextInt(3) == 0
                  ? longForm(from, to, name, separator, random)
                  : matrix(from, to, name, separator, random));
      files.write("s.csv", table);
      Object[] names = picked.stream().map(name::apply).toArray();
      Read read;
      try {
        read =
            files.read(
                GAINS + "}",
                "links: ['%s>%s', ['%s', '%s']]\neavesdroppers: [{node: '%s'}]".formatted(names));
      } catch (BadInputException e) {
        refused.add(e.getMessage() + "\n" + table);
        continue;
      }
      for (int j = 0; j < 2; j++) {
        for (int i = 0; i < 3; i++) {
          double gain =
              i < 2 ? read.network().gain(i, j) : read.network().eavesdroppers().get(0).gain(j);
          assertThat(decibels(gain))
              .as(table)
              .isCloseTo(
                  level(picked.get(2 * j), picked.get(Math.min(2 * i + 1, 4))), within(1e-9));
        }
      }
      assertThat(read.warnings()).as(table).isEmpty();
    }
    assertThat(refused).isEmpty();
  }

  private static List<Integer> inOrder(int count) {
    return new ArrayList<>(IntStream.range(0, count).boxed().toList());
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = inOrder(count);
    Collections.shuffle(order, random);
    return order;
  }

  private static String matrix(
      List<Integer> from, List<Integer> to, IntFunction<String> name, String mark, Random random) {
    boolean capitals = random.nextInt(4) == 0;
    String unit = random.nextInt(4) == 0 ? " dBm" : "";
    String diagonal = List.of("", "NaN", "-", "0" + unit).get(random.nextInt(4));
    StringBuilder text =
        new StringBuilder(List.of("", "node", "src\\dst", "Tx/Rx").get(random.nextInt(4)));
    for (int receiver : to) {
      String label = name.apply(receiver);
      text.append(mark).append(capitals ? label.toUpperCase(Locale.ROOT) : label);
    }
    for (int sender : from) {
      text.append('\n').append(name.apply(sender));
      for (int receiver : to) {
        text.append(mark).append(sender == receiver ? diagonal : level(sender, receiver) + unit);
      }
    }
    return text.toString();
  }

  private static String longForm(
      List<Integer> from, List<Integer> to, IntFunction<String> name, String mark, Random random) {
    List<String> headings =
        List.of(
                List.of("src", "dst", "rssi", "seq"),
                List.of("Tx node", "Rx node", "Mean RSSI (dBm)", "noise_dbm"),
                List.of("senderId", "receiverId", "level", "rssi_std"),
                List.of("from", "to", "signal", ""))
            .get(random.nextInt(4));
    List<Integer> columns = shuffled(4, random);
    List<List<String>> rows = new ArrayList<>();
    for (int sender : from) {
      for (int receiver : to) {
        if (sender != receiver) {
          rows.add(
              List.of(name.apply(sender), name.apply(receiver), "" + level(sender, receiver), "3"));
        }
      }
    }
    Collections.shuffle(rows, random);
    rows.add(0, headings);
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(String.join(mark, columns.stream().map(row::get).toList())).append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,-50,-70/-51,,-71/-72,-73,                           | 1:2     | 1 -> 2
          ,a,b,c/a,,-50,-70/b,-51,,-71/c,-72,-73,              | 1:2     | a -> b
          ,c,a,b/a,-70,,-50/b,-71,-51,/c,,-72,-73              | 1:2     | a -> b
          ,a,b,c/a,,-50,-70/b,-51,,-71/c,-72,-73,              | A->B    | a -> b
          ,a,A,c/a,,-50,-70/A,-51,,-71/c,-72,-73,              | a:A     | a -> A
          ,0,1,2/a,,-50,-70/b,-51,,-71/c,-72,-73,              | a:b     | a -> b
          0,1,2/,-50,-70/-51,,-71/-72,-73,                     | 0:1     | 0 -> 1
          0,4,6,9/4,0,-50,-70/6,-51,0,-71/9,-72,-73,0          | 4:6     | 4 -> 6
          NaN,2,1,3/2,NaN,-50,-70/1,-51,NaN,-71/3,-72,-73,NaN  | 2:1     | 2 -> 1
          ,Rx2,Rx1/Tx1,-50,/Tx2,,-51                           | 1:2     | Tx1 -> Rx2
          ,Rx2,Rx1/Tx1,-60,-50/Tx2,-52,-51                     | Tx1:Rx1 | Tx1 -> Rx1
          ,x,y/ap1,-60,-50/ap2,-52,-51                         | ap1:y   | ap1 -> y
          ap,5,7,9/a,-60,-50,-61/b,-52,-51,-62                 | a:7     | a -> 7
          src,x,y/7,-60,-61/5,-52,-50/6,-53,-54                | 5:y     | 5 -> y
          '# ,c,a,b/a,-70,,-50/b,-71,-51,/c,,-72,-73'          | a:b     | a -> b
          ',a,b,c/a,,-50,-70/#a,,-1,-2/b,-51,,-71/c,-72,-73,'  | a:b     | a -> b
          ,source,sink,eve/source,,-50,-70/sink,-51,,-71/eve,-72,-73, | source:sink | source -> sink
          """)
  void aLinkIsPickedAndNamed(String table, String link, String name) {
    Read read = read(table, "", "links: ['" + link + "']");
    assertThat(decibels(read.network().gain(0, 0))).isCloseTo(-50, within(1e-9));
    assertThat(read.names()).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,0,1/0,,-50/1,-51,             | [1:2]       | no such node
          ,a,b/a,,-50/b,-51,             | [a:bb]      | did you mean b?
          ,a,a/a,,-50/a,-51,             | [a:b]       | two nodes of that name
          ,a,x,y/a,,-50,-60              | [x:y]       | only receives
          ,-50/-51,                      | [a:b]       | has no labels
          -50,-51,-52/-53,-54,-55        | [1:2]       | labels on both
          ,a,b/a,,-50/b,-51,             | ['a:b:c']   | A>B
          ,a,b/a,,-50/b,-51,             | [a:b, B:A]  | how a node hears itself
          ,Rx1,Rx2/Tx1,,-50/Tx2,-51,     | [1:2, 2:1]  | how a node hears itself
          ,a,b/a,0,0/b,-51,0             | [a:b]       | 0 dBm, far stronger
          ,a,b/a,,-50 dBm/b,-51 dB,      | [a:b]       | is in dB, but other cells have dBm
          """)
  void aDoubtIsRefusedByName(String table, String links, String words) {
    assertThatThrownBy(() -> read(table, "", "links: " + links))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aLevelOfZeroIsNotHeardUnlessOthersComeNearIt() {
    String links = "links: [a:b]\neavesdroppers: [{node: c}]";
    Network far = read(",a,b,c/a,0,-50,0/b,-51,0,-60", ", missing: zero", links).network();
    assertThat(far.eavesdroppers().get(0).gain(0)).isZero();
    Network near = read(",a,b,c/a,0,-5,0/b,-51,0,-60", "", links).network();
    assertThat(near.eavesdroppers().get(0).gain(0)).isOne();
  }

  @Test
  void aNumberInALabelWinsOverAPositionAndSaysSo() {
    Read read = read(",n0,n1,n2/n0,,-60,-70/n1,-61,,-50/n2,-72,-73,", "", "links: [1:2]");
    assertThat(read.names()).containsExactly("n1 -> n2");
    assertThat(read.warnings()).singleElement().asString().contains("not positions");
  }

  @Test
  void linksFromOneNodeShareItOnlyWithServedBy() {
    String table = ",x,y,z/a,-50,-51,-70/b,-71,-72,-52";
    String links = "links: [a:x, b:z, a:y]";
    assertThat(read(table, "", links).warnings().get(0)).contains("servedBy: [1, 2, 1]");
    Network network = read(table, "", links, "servedBy: [1, 2, 1]").network();
    assertThat(network.transmitters()).isEqualTo(2);
    assertThat(decibels(network.gain(2, 1))).isCloseTo(-72, within(1e-9));
    assertThatThrownBy(() -> read(table, "", links, "servedBy: [1, 1, 2]"))
        .hasMessageContaining("does not fit these links");
  }
}
