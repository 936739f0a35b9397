package org.hushlink.io.document;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.TextInput;

/** Reads YAML and JSON documents of up to 256 MB and 32 levels. */
public final class Documents {
  /** The most that one document may hold. */
  public static final int MAX_BYTES = 256 << 20;

  private Documents() {}

  /** Reads a file in any usual encoding: as JSON if its name ends in .json, else as YAML. */
  public static Node read(Path file) {
    String source = file.toString();
    try (Reader text = TextInput.open(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(source);
      }
      return source.toLowerCase(Locale.ROOT).endsWith(".json")
          ? JsonSyntax.parse(text, source, 1)
          : YamlSyntax.parse(text, source);
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Parses YAML that messages call {@code source}. */
  public static Node parseYaml(String text, String source) {
    try {
      return YamlSyntax.parse(new StringReader(text), source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses JSON that starts on a given line of {@code source}. */
  public static Node parseJson(String text, String source, long line) {
    try {
      return JsonSyntax.parse(new StringReader(text), source, line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BadInputException tooLarge(String position) {
    return new BadInputException(
        position
            + ": it is over 256 MB, the limit for one YAML or JSON document; keep large gains in"
            + " an array file, and a batch in a .jsonl file with one network a line");
  }
}
