package org.hushlink.io.array;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Arrays;
import org.hushlink.io.text.BadInputException;

/**
 * Lets another program compare what the readers see. For each line FILE TAB VARIABLE on standard
 * input it prints the shape, real parts and imaginary parts, or "refused" and the message.
 */
public final class ArrayDump {
  private ArrayDump() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split("\t", -1);
      try {
        Content content = Content.of(Path.of(words[0]), words[1].isEmpty() ? null : words[1]);
        System.out.println(
            Arrays.toString(content.shape)
                + "\t"
                + Arrays.toString(content.real)
                + "\t"
                + Arrays.toString(content.imaginary));
      } catch (BadInputException e) {
        System.out.println("refused\t" + e.getMessage());
      }
    }
  }
}
