package org.hushlink.io.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Lines;
import org.hushlink.io.text.TextInput;
import org.jspecify.annotations.Nullable;

/** A batch with one JSON network a line. Blank lines and comments are skipped. */
final class JsonLinesSource implements NetworkSource {
  private static final String STANDARD_INPUT = "standard input";

  private final Lines lines;
  private final @Nullable Path file;
  private final String source;
  private final Overrides flags;
  private final Set<Path> files = ConcurrentHashMap.newKeySet();
  private final ReadingWarnings warnings = new ReadingWarnings();
  private boolean started;

  private record Line(String text, long number) {}

  private JsonLinesSource(Lines lines, @Nullable Path file, Overrides flags) {
    this.lines = lines;
    this.file = file;
    this.flags = flags;
    source = file == null ? STANDARD_INPUT : file.toString();
    if (file != null) {
      files.add(file);
    }
  }

  static JsonLinesSource open(Path file, Overrides flags) {
    try {
      return new JsonLinesSource(lines(TextInput.open(file), file.toString()), file, flags);
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  static JsonLinesSource open(InputStream in, Overrides flags) {
    try {
      TextInput text = new TextInput(in, STANDARD_INPUT);
      return new JsonLinesSource(lines(text, STANDARD_INPUT), null, flags);
    } catch (IOException e) {
      throw BadInputException.unreadable(STANDARD_INPUT, e);
    }
  }

  /** Zero bytes, as a crash leaves them, spoil only their own line. */
  private static Lines lines(TextInput text, String source) {
    return new Lines(text.keepingZeros(), source, Documents.MAX_BYTES);
  }

  @Override
  public @Nullable Chunk next(int most) {
    List<Line> chunk = new ArrayList<>();
    long chars = 0;
    try {
      // A program that writes a line and waits for its result must get it.
      while (chunk.size() < most && chars < CHUNK_BYTES && (chunk.isEmpty() || lines.ready())) {
        String text = lines.next();
        if (text == null) {
          break;
        }
        if (!isSkipped(text)) {
          if (!started && chunk.isEmpty()) {
            refuseSpreadJson(text.strip());
          }
          chunk.add(new Line(text, lines.number()));
          chars += text.length();
        }
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(source, e);
    }
    if (chunk.isEmpty() && !started) {
      throw new BadInputException(source + ": it is empty; write one JSON network a line");
    }
    started = true;
    return chunk.isEmpty() ? null : new LineChunk(chunk, chars);
  }

  static boolean isSkipped(String line) {
    String text = line.stripLeading();
    return text.isEmpty() || text.startsWith("#") || text.startsWith("//");
  }

  private void refuseSpreadJson(String firstLine) {
    if (firstLine.equals("[") || firstLine.equals("{")) {
      throw new BadInputException(
          source
              + ": it is one JSON document over many lines, but a batch holds one whole network on"
              + " each line, with no list around them; a single network goes in a .json file");
    }
  }

  private final class LineChunk implements Chunk {
    private final List<Line> chunk;
    private final long bytes;

    LineChunk(List<Line> chunk, long bytes) {
      this.chunk = chunk;
      this.bytes = bytes;
    }

    @Override
    public int size() {
      return chunk.size();
    }

    @Override
    public long bytes() {
      return bytes;
    }

    @Override
    public Entry entry(int index) {
      Line line = chunk.get(index);
      Node document = Documents.parseJson(line.text(), source, line.number());
      try (DocumentSource one =
          new DocumentSource(document, null, DocumentSource.folderOf(file), flags)) {
        files.addAll(one.files());
        if (one.isBatch()) {
          throw document.fault("a line holds one network, but these gains are a batch");
        }
        Entry entry = Objects.requireNonNull(one.next(1)).entry(0);
        List<String> doubts = one.warnings();
        if (!doubts.isEmpty()) {
          warnings.add(doubts);
        }
        return entry;
      }
    }
  }

  @Override
  public boolean isBatch() {
    return true;
  }

  @Override
  public OptionalLong count() {
    if (file == null || !Files.isRegularFile(file)) {
      return OptionalLong.empty();
    }
    try (Lines again = lines(TextInput.open(file), source)) {
      long count = 0;
      for (String text = again.next(); text != null; text = again.next()) {
        count += isSkipped(text) ? 0 : 1;
      }
      return OptionalLong.of(count);
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  @Override
  public OptionalInt links() {
    return OptionalInt.empty();
  }

  @Override
  public List<String> warnings() {
    return warnings.soFar();
  }

  @Override
  public void onWarning(Consumer<String> listener) {
    warnings.listen(listener);
  }

  @Override
  public Collection<Path> files() {
    return List.copyOf(files);
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
