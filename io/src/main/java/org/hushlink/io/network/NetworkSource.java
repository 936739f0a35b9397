package org.hushlink.io.network;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** The networks that a command works on. One thread reads the chunks; any may unpack them. */
public interface NetworkSource extends AutoCloseable {
  /** The most memory that a chunk of several networks takes. */
  int CHUNK_BYTES = 1 << 20;

  /** Consecutive networks, read but not yet parsed or checked. */
  interface Chunk {
    /** Returns the number of networks. */
    int size();

    /** Returns roughly the memory that the chunk holds. */
    long bytes();

    /** Returns a network, or throws {@link BadInputException} if this one is bad. */
    Entry entry(int index);
  }

  /**
   * One network, and what its file says beside the numbers.
   *
   * @param linkNames empty if the links have none
   */
  record Entry(Network network, List<String> linkNames, Explainer explainer) {}

  /** Knows where a network's values were written. */
  interface Explainer {
    /** Adds the place to a fault that the library found in the network. */
    BadInputException explain(InvalidNetworkException fault);
  }

  /** Opens a network file, a .jsonl batch, or with a null file the network that flags describe. */
  static NetworkSource open(@Nullable Path file, Overrides flags) {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT);
    return file != null && (name.endsWith(".jsonl") || name.endsWith(".ndjson"))
        ? JsonLinesSource.open(file, flags)
        : DocumentSource.open(file, flags);
  }

  /** Opens a document that stands in no file, and names its own files from a folder. */
  static NetworkSource open(Node document, Path folder, Overrides flags) {
    return DocumentSource.open(document, null, folder, flags);
  }

  /** Reads JSON Lines from standard input. */
  static NetworkSource open(InputStream in, Overrides flags) {
    return JsonLinesSource.open(in, flags);
  }

  /** Returns up to {@code most} further networks, or null after the last. */
  @Nullable Chunk next(int most);

  /** Returns whether this is a batch, even of one. */
  boolean isBatch();

  /** Returns the number of networks if it can be known; this may take a pass over the file. */
  OptionalLong count();

  /** Returns the number of links if all networks share it, and with it every setting. */
  OptionalInt links();

  /** Returns whether all the networks are known to have channels in place of gains. */
  default boolean hasChannels() {
    return false;
  }

  /** Returns sentences on how the numbers were read. */
  default List<String> assumptions() {
    return List.of();
  }

  /**
   * Returns sentences on what may have been read against the user's intent. More may follow when a
   * network is taken from its chunk.
   */
  List<String> warnings();

  /** Passes each warning so far to a listener, and each later one from the thread that finds it. */
  void onWarning(Consumer<String> listener);

  /** Returns the files read so far. */
  Collection<Path> files();

  @Override
  void close();
}
