package org.hushlink.io.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.hushlink.io.table.XlsxBytes;
import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Cuts short and mutates a valid input of each text parser. Every result must be a network or a
 * refusal of one line. {@code -Dmutations=N} tries more.
 */
class DamagedInputTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 150);
  private static final String LIMITS = "\nnoise: -90 dBm\nmaxPower: 1 mW\n";
  private static final String SURVEY =
      "gains: {file: in, surveyPower: 0 dBm, missing: zero}\nlinks: [a:b]\neavesdroppers: [{node: c}]";
  private static final String LOG =
      "{\"a\": 1}\nsrc,dst,tx_power,rssi\na,b,0,-50\na,c,0,-70\n\"a\",b,0,0\n";
  private static final String SHEET =
      XlsxBytes.sheet("On,@2024-03-05/,a,b/a,1e-9,=2e-9/b,3e-9,4e-9");
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "|",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          "%",
          "-",
          ".",
          "e",
          "0",
          "1",
          "9",
          "i",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ":",
          "*",
          "&",
          "=",
          ">",
          "\\",
          "\0",
          "\u00e2",
          "a",
          "NA",
          "null",
          " dBm",
          " dB",
          "1e999",
          "-1",
          "2147483647",
          "99999999999999999999",
          "Column 2",
          "src",
          "...",
          "[]",
          "{}",
          "x.csv");

  /** An input, the network file that names it, and what packs the damaged input into its file. */
  record Seed(String name, String file, String bytes, String network, UnaryOperator<byte[]> pack) {
    Seed(String name, String file, byte[] content, String network, UnaryOperator<byte[]> pack) {
      this(name, file, new String(content, ISO_8859_1), network, pack);
    }

    Seed(String name, String content, String network) {
      this(name, "in", content.getBytes(UTF_8), network, bytes -> bytes);
    }

    static Seed document(String file, String content) {
      return new Seed(file, file, content.getBytes(UTF_8), "", bytes -> bytes);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Seed> seeds() {
    String plain = "gains: in";
    String users = "gains: [[1, 0], [0, 1]]\n";
    String json =
        "{\"channels\": {\"real\": [[[1, 2]], [[3, 4]]], \"imag\": [[[0, 1]], [[1, 0]]]},"
            + " \"servedBy\": [1, 1], \"noise\": 1, \"maxPower\": \"1 W\", \"beamforming\": \"zf\","
            + " \"eavesdroppers\": [{\"channels\": {\"values\": [[1, \"2i\"]],"
            + " \"axes\": [\"own-antennas\", \"antennas\"]}}]}\n";
    return List.of(
        new Seed("labelled", "Gains, linear\nRx\\Tx,Tx2,Tx1\nRx1,1.5,2\nRx2,3,4e-3\n", plain),
        new Seed("decimal commas", ";0;1\n0;1,5;2\n1;3;4,25\n", plain),
        new Seed("complex", "# H\n(1+2j) (3-4j)\n(5+6j) (7+8j)\n", plain),
        new Seed("lined up", "    a   b   c\na     -50 -70\nb -51     -71\nc -72 -73\n", SURVEY),
        new Seed("hashes", "n,#1,#2\n#1,-50 dB,-60 dB\n#2,-70 dB,-55 dB\n", plain),
        new Seed("display", "H =\n 1e-3 *\n Column 1\n 1.0\n 2.0\n Column 2\n 3.0\n 4.0\n", plain),
        new Seed("brackets", "array([[1., 2.],\n  [3., 4.]], dtype=f)\n", plain),
        new Seed("rows", "0,1,2,3\n1.5,2,3,4\n5,6,7,8\n", "gains: {file: in, batchAxis: rows}"),
        new Seed("eavesdroppers", ",b,a\ne,1,2\nf,3,4\n", users + "eavesdroppers: [{gains: in}]"),
        new Seed("column", "link,w\n2,1.5\n1,2\n", users + "weights: {file: in, variable: w}"),
        new Seed("long", LOG, SURVEY),
        new Seed("gzip", "in", gzip(LOG.getBytes(UTF_8)), SURVEY, bytes -> bytes),
        new Seed("UTF-16", "in", "a,b\n1,2\n3,4\n".getBytes(UTF_16), plain, bytes -> bytes),
        new Seed("xlsx", "in", XlsxBytes.of(SHEET, true), plain, bytes -> bytes),
        new Seed(
            "sheet",
            "in",
            SHEET.getBytes(UTF_8),
            plain,
            xml -> XlsxBytes.of(new String(xml, UTF_8), true)),
        Seed.document("n.json", json),
        Seed.document("n.jsonl", json + json),
        Seed.document(
            "n.yaml",
            """
            gains: {values: [[80, 99], [85, 98], [97, 81]], scale: loss-db}
            servedBy: [1, 1, 2]
            noise: &n -174 dBm/Hz
            bandwidth: 5 MHz
            maxPower: [40 mW, 13 dBm]
            minRate: 1 Mbit/s
            minSinr: 3 dB
            budgets:
              - {links: [1, 3], limit: 30 mW}
            eavesdroppers:
              - {gains: [1e-9, 2e-9], noise: *n, leakProbability: 5%, cancelsInterference: true}
            """));
  }

  private static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** The limit is far above any run that ends; it is there for one that does not. */
  @ParameterizedTest
  @MethodSource("seeds")
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void endsInANetworkOrInOneLine(Seed seed, @TempDir Path folder) {
    NetworkFiles files = new NetworkFiles(folder);
    Path network =
        seed.network().isEmpty()
            ? folder.resolve(seed.file())
            : files.write("n.yaml", seed.network() + LIMITS);
    String valid = seed.bytes();
    assertThat(refusal(seed, valid, files, network)).isEmpty();
    int refused = 0;
    for (int length = 0; length < valid.length(); length += 1 + valid.length() / 80) {
      refused += refusal(seed, valid.substring(0, length), files, network).isEmpty() ? 0 : 1;
    }
    Random random = new Random(seed.name().hashCode());
    for (int trial = 0; trial < MUTATIONS; trial++) {
      refused += refusal(seed, mutated(valid, random), files, network).isEmpty() ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }

  private static String mutated(String valid, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int change = random.nextInt(3); change >= 0 && !text.isEmpty(); change--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(12));
      switch (random.nextInt(5)) {
        case 0 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default ->
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  /** Returns the message, or nothing if every network was read. */
  private static String refusal(Seed seed, String content, NetworkFiles files, Path network) {
    files.write(seed.file(), seed.pack().apply(content.getBytes(ISO_8859_1)));
    try (NetworkSource source = NetworkSource.open(network, Overrides.NONE)) {
      for (NetworkSource.Chunk chunk = source.next(1); chunk != null; chunk = source.next(1)) {
        assertThat(chunk.entry(0).network().links()).isPositive();
      }
      assertThat(source.assumptions()).doesNotContain("");
      return "";
    } catch (BadInputException e) {
      assertThat(e.getMessage()).as(content).contains(files.folder().toString()).hasLineCount(1);
      return e.getMessage();
    } catch (RuntimeException e) {
      throw new AssertionError(content, e);
    }
  }
}
