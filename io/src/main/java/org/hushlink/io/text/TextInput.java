package org.hushlink.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * Decodes text in one pass, however it was saved. A byte-order mark or a pattern of zero bytes
 * selects UTF-16 or UTF-32. Anything else is UTF-8, where a byte that is not valid UTF-8 is taken
 * from Windows-1252; digits and separators are the same in every Windows code page.
 */
public final class TextInput extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final InputStream in;
  private final String source;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private boolean ended;
  private boolean keepsZeros;
  private boolean usedCodePage;

  /** Decodes a stream that messages call {@code source}. */
  public TextInput(InputStream in, String source) throws IOException {
    this.in = in;
    this.source = source;
    bytes.limit(in.readNBytes(bytes.array(), 0, 4));
    decoder = charset(bytes).newDecoder();
  }

  /** Opens a text file. */
  public static TextInput open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return new TextInput(in, file.toString());
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Opens a text file, and unpacks it on the way if it is gzipped. */
  public static TextInput unpacking(Path file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 2);
    try {
      byte[] start = in.readNBytes(2);
      in.unread(start);
      boolean packed = start.length == 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
      return new TextInput(packed ? new GZIPInputStream(in, BUFFER) : in, file.toString());
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Passes zero bytes on, instead of refusing the whole text as binary. */
  public TextInput keepingZeros() {
    keepsZeros = true;
    return this;
  }

  /** Returns whether any byte so far had to be taken from Windows-1252. */
  public boolean usedCodePage() {
    return usedCodePage;
  }

  private static Charset charset(ByteBuffer head) {
    if (head.limit() < 4) {
      return UTF_8;
    }
    int first = head.getInt(0);
    if (first == 0xFFFE0000 || (first & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (first == 0xFEFF || first >>> 8 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first >>> 16 == 0xFFFE) {
      return UTF_16LE;
    }
    if (first >>> 16 == 0xFEFF || head.get(0) == 0 || head.get(2) == 0) {
      return UTF_16BE;
    }
    return head.get(1) == 0 || head.get(3) == 0 ? UTF_16LE : UTF_8;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  /** Returns whether text is waiting, so that a read will not block. */
  @Override
  public boolean ready() {
    try {
      return chars.hasRemaining() || in.available() > 0;
    } catch (IOException e) {
      return false; // A named pipe cannot tell.
    }
  }

  private void decode() throws IOException {
    if (!ended) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError()) {
      byte[] stray = new byte[result.length()];
      bytes.get(stray);
      if (decoder.charset().equals(UTF_8)) {
        usedCodePage = true;
        chars.put(new String(stray, Charset.forName("windows-1252")));
      } else {
        chars.put(REPLACEMENT);
      }
      result = decoder.decode(bytes, chars, ended);
    }
    dropMarks();
  }

  /** Byte-order marks also stand inside files that were joined with cat. */
  private void dropMarks() {
    char[] text = chars.array();
    int kept = 0;
    for (int i = 0, end = chars.position(); i < end; i++) {
      char c = text[i];
      if (c == 0 && !keepsZeros) {
        throw new BadInputException(
            source + ": it holds binary data where text was expected; check its name and format");
      }
      if (c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE) {
        text[kept++] = c;
      }
    }
    chars.position(0).limit(kept);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
