package org.hushlink.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.zip.GZIPInputStream;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/** The lines of the form "# keyword: value" in a file of Octave's, and the words between them. */
final class OctaveScanner implements Closeable {
  static final Mark START = new Mark(0, 1);

  private static final String GZIP_MAGIC = "\u001f\u008b";
  private static final int LONGEST = 1000;
  private static final int BEST_GZIP_RATIO = 1032;

  /** A place in the text, from which another scanner can go on. */
  record Mark(long offset, long line) {}

  private final Path file;
  private final long fileSize;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private long bufferOffset;
  private int at;
  private int end;
  private long line;

  OctaveScanner(Path file, Mark start) throws IOException {
    this.file = file;
    fileSize = Files.size(file);
    bufferOffset = start.offset();
    line = start.line();
    in = open(file, start.offset());
  }

  private static InputStream open(Path file, long offset) throws IOException {
    boolean packed;
    try (InputStream head = Files.newInputStream(file)) {
      packed = new String(head.readNBytes(2), ISO_8859_1).equals(GZIP_MAGIC);
    }
    InputStream raw = Files.newInputStream(file);
    try {
      InputStream text = packed ? new GZIPInputStream(raw, 1 << 16) : raw;
      text.skipNBytes(offset);
      return text;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Returns the start of a file's text, given the start of the file; empty if that is damaged. */
  static String unpackedHead(Path file, String head) {
    if (!head.startsWith(GZIP_MAGIC)) {
      return head;
    }
    try (InputStream in = open(file, 0)) {
      return new String(in.readNBytes(LONGEST), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  Mark mark() {
    return new Mark(bufferOffset + at, line);
  }

  /** Returns whether at least so many bytes are left, and if so has them in the buffer. */
  private boolean has(int count) throws IOException {
    if (end - at < count) {
      System.arraycopy(buffer, at, buffer, 0, end - at);
      bufferOffset += at;
      end -= at;
      at = 0;
      end += in.readNBytes(buffer, end, buffer.length - end);
      SizeLimits.checkExpansion(file.toString(), (double) fileSize, (double) bufferOffset);
    }
    return end - at >= count;
  }

  /** Octave ends each line, so text that stops within one was cut short. */
  private byte next() throws IOException {
    if (!has(1)) {
      throw new EOFException();
    }
    line += buffer[at] == '\n' ? 1 : 0;
    return buffer[at++];
  }

  private static boolean isSpace(byte character) {
    return character == ' ' || character == '\n' || character == '\r' || character == '\t';
  }

  /** Skips white space, and returns whether nothing else was left. */
  boolean isAtEnd() throws IOException {
    while (has(1) && isSpace(buffer[at])) {
      next();
    }
    return at == end;
  }

  private boolean isAtComment() throws IOException {
    return !isAtEnd() && (buffer[at] == '#' || buffer[at] == '%');
  }

  boolean isAt(String keyword) throws IOException {
    String start = " " + keyword + ":";
    return isAtComment()
        && has(1 + start.length())
        && new String(buffer, at + 1, start.length(), ISO_8859_1).equals(start);
  }

  /** Consumes the next line that is not blank, and returns its start. */
  String line() throws IOException {
    isAtEnd();
    StringBuilder text = new StringBuilder();
    for (byte character = next(); character != '\n'; character = next()) {
      if (text.length() < LONGEST) {
        text.append((char) Byte.toUnsignedInt(character));
      }
    }
    return text.toString();
  }

  String keyword(String keyword) throws IOException {
    if (!isAt(keyword)) {
      if (isAtEnd() || !has(keyword.length() + 3)) {
        throw new EOFException();
      }
      throw fault("\"# " + keyword + ":\" belongs here");
    }
    return line().substring(keyword.length() + 3).strip();
  }

  int count(String keyword) throws IOException {
    String value = keyword(keyword);
    if (!value.matches("\\d{1,9}")) {
      throw fault(line - 1, keyword + " is " + SafeText.quote(value) + ", which is not a count");
    }
    return Integer.parseInt(value);
  }

  /** Skips to the next variable and returns its name, or null after the last. */
  @Nullable String nextName() throws IOException {
    while (!isAtEnd() && !isAt("name")) {
      line();
    }
    return isAtEnd() ? null : keyword("name");
  }

  /** Returns the name of a variable that must follow. */
  String name() throws IOException {
    String name = nextName();
    if (name == null) {
      throw new EOFException();
    }
    return name;
  }

  void skipText(long bytes) throws IOException {
    for (long k = 0; k < bytes; k++) {
      next();
    }
  }

  String word() throws IOException {
    if (isAtComment()) {
      throw fault("the array before this line has fewer values than it declares");
    }
    has(LONGEST);
    int start = at;
    while (at < end && !isSpace(buffer[at])) {
      at++;
    }
    if (at - start >= LONGEST) {
      throw fault("a number belongs here");
    }
    if (at == end) {
      throw new EOFException();
    }
    return new String(buffer, start, at - start, ISO_8859_1);
  }

  void checkNoMoreNumbers() throws IOException {
    if (!isAtEnd() && !isAtComment()) {
      throw fault("the array has more values than it declares");
    }
  }

  double number(String word) {
    OptionalDouble value = word.indexOf(',') < 0 ? Numbers.parse(word) : OptionalDouble.empty();
    if (value.isEmpty() && !word.equals("NA")) {
      throw fault(SafeText.quote(word) + " is not a number");
    }
    return value.orElse(Double.NaN);
  }

  double real() throws IOException {
    return number(word());
  }

  int whole(int least, int most) throws IOException {
    double value = real();
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw fault("a whole number from " + least + " to " + most + " belongs here");
    }
    return (int) value;
  }

  /** Refuses more values than the file could hold. */
  void checkRoom(double values) throws EOFException {
    if (values > (double) fileSize * (in instanceof GZIPInputStream ? BEST_GZIP_RATIO : 1)) {
      throw new EOFException();
    }
  }

  BadInputException fault(String problem) {
    return fault(line, problem);
  }

  private BadInputException fault(long number, String problem) {
    return new BadInputException(
        file + ", line " + number + ": " + problem + "; save the file again from Octave");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
