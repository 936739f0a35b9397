package org.hushlink.io.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hushlink.io.text.BadInputException;

/**
 * Mutates and truncates a valid file of each array format, and reads it. It runs in a JVM of its
 * own, for {@link DamagedArraysTest}; the arguments are a folder, a seed and the trials for a file.
 */
public final class DamagedArrays {
  private static final List<String> SAMPLES =
      List.of(
          "version-1/arrays/amplitudes.npy:",
          "version-1/arrays/batch.npz:H",
          "version-1/arrays/v5.mat:",
          "version-1/arrays/v7.mat:S H s.C",
          "version-1/arrays/v73.mat:H",
          "containers/earliest.h5:last lzf gzip complex",
          "containers/latest.h5:middle bounded every lzf gzip complex",
          "containers/paged.h5:H",
          "containers/cells-v73.mat:C",
          "containers/octave.h5:C s.M",
          "containers/octave-v6.mat:C mixed",
          "containers/octave-v7.mat:C mixed",
          "containers/octave-text.mat:H C Z S D R s.M",
          "containers/octave-zip.mat:H C");

  /** A false shape is read only this far, as a batch would be before its first results. */
  private static final int MOST_VALUES = 200_000;

  private DamagedArrays() {}

  public static void main(String[] arguments) throws IOException {
    Random random = new Random(Long.parseLong(arguments[1]));
    int trials = Integer.parseInt(arguments[2]);
    for (String sample : SAMPLES) {
      Path source = Path.of("src/test/resources", sample.split(":", -1)[0]);
      String[] variables = sample.split(":", -1)[1].split(" ", -1);
      Path file = Path.of(arguments[0]).resolve(source.getFileName());
      byte[] whole = Files.readAllBytes(source);
      int refused = 0;
      for (int trial = 0; trial < trials; trial++) {
        String variable = variables[trial % variables.length];
        boolean cut = trial % 5 == 0;
        byte[] bytes =
            cut ? Arrays.copyOf(whole, random.nextInt(whole.length)) : mutate(whole, random);
        Files.deleteIfExists(file); // Overwriting would wait for the disk.
        Files.write(file, bytes);
        String place = sample + ", trial " + trial;
        try {
          double[] values = read(file, variable);
          require(!cut || Arrays.equals(values, read(source, variable)), place + ": misread");
        } catch (BadInputException e) {
          require(e.getMessage().contains(file.toString()), place + ": " + e.getMessage());
          refused++;
        } catch (RuntimeException | Error e) {
          throw new AssertionError(place, e);
        }
      }
      // Only gzip has a checksum over the whole file.
      require(
          refused > 0 && (refused < trials || sample.contains("zip")),
          sample + ": " + refused + " were refused");
    }
    System.out.println("all read or refused");
  }

  private static byte[] mutate(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    for (int change = random.nextInt(4); change >= 0; change--) {
      int at = random.nextInt(bytes.length);
      // Much of a binary file is padding, where a change would test nothing.
      for (int again = 0; again < 3 && bytes[at] == 0; again++) {
        at = random.nextInt(bytes.length);
      }
      at = Math.min(at + random.nextInt(4), bytes.length - 1);
      bytes[at] =
          (byte)
              switch (random.nextInt(3)) {
                case 0 -> random.nextInt();
                case 1 -> bytes[at] ^ (1 << random.nextInt(8));
                default -> "09,(-# \n\0\177\377".charAt(random.nextInt(11));
              };
    }
    return bytes;
  }

  private static double[] read(Path file, String variable) {
    try (NumericArray array =
        ArrayFiles.open(file, variable.isEmpty() ? null : variable, (rows, columns) -> true)) {
      int count = (int) Math.min(array.size(), MOST_VALUES);
      double[] values = new double[count];
      array.read(0, count, values, new double[count], 0);
      return values;
    }
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException(what);
    }
  }
}
