package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** The network that one document and the flags describe; a batch if its gains have three axes. */
final class DocumentSource implements NetworkSource, NetworkSource.Explainer {
  private static final List<String> KEYS = keys();
  private static final List<String> ARRAY_ENDINGS =
      List.of(
          ".mat", ".npy", ".npz", ".csv", ".tsv", ".h5", ".hdf5", ".xlsx", ".pt", ".pth", ".k7",
          ".csv.gz", ".k7.gz");

  private static final String STUDY = "this looks like a study file, which hushlink study runs";

  /** Keys that people put at the top, and where they belong. */
  private static final Map<String, String> MISPLACED =
      Map.of(
          "leakProbability", "it belongs inside an entry of eavesdroppers",
          "eavesdropperNoise", "write it as noise inside an entry of eavesdroppers",
          "delta", "it belongs inside gainError",
          "outageProbability", "it belongs inside gainError",
          "objective", "choose it with --objective",
          "method", "choose it with --method",
          "cancelsInterference", "it belongs inside an entry of eavesdroppers",
          "axes", "it belongs inside channels, as in channels: {file: H.npy, axes: [...]}",
          "trials", STUDY,
          "network", STUDY);

  private final Node document;
  private final @Nullable Path file;
  private final Overrides flags;
  private final NetworkSettings settings;
  private final Channels channels;
  private final List<String> linkNames;
  private final ReadingWarnings warnings = new ReadingWarnings();
  private int position;

  DocumentSource(Node document, @Nullable Path file, Path folder, Overrides flags) {
    this.document = document;
    this.file = file;
    this.flags = flags;
    checkKeys(document);
    NetworkSettings given =
        NetworkSettings.none().relativeTo(folder).with(document).with(flags.settings());
    channels = new Channels(document, folder, flags, given);
    try {
      settings = channels.arrange(given);
      linkNames = channels.users().linkNames();
      warnings.add(channels.doubts());
      warnings.add(replaced());
    } catch (RuntimeException e) {
      channels.close();
      throw e;
    }
  }

  static DocumentSource open(@Nullable Path file, Overrides flags) {
    if (file == null && !flags.replacesUsers()) {
      throw new BadInputException(
          "there is no network: name a YAML or JSON file, or give --gains FILE with --noise and"
              + " --max-power");
    }
    Node document = file == null ? Node.emptyMapping("the command line") : read(file);
    return open(document, file, folderOf(file), flags);
  }

  static DocumentSource open(Node document, @Nullable Path file, Path folder, Overrides flags) {
    DocumentSource source = new DocumentSource(document, file, folder, flags);
    try {
      source.checkSharedSettings();
      return source;
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  static Path folderOf(@Nullable Path file) {
    Path folder = file == null ? null : file.getParent();
    return folder == null ? Path.of("") : folder;
  }

  private static Node read(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (String ending : ARRAY_ENDINGS) {
      if (name.endsWith(ending) || name.contains(ending + ":")) {
        throw new BadInputException(
            file + " is an array, not a network file; give it as --gains " + file);
      }
    }
    return Documents.read(file);
  }

  private static List<String> keys() {
    List<String> keys = new ArrayList<>(Channels.KEYS);
    keys.addAll(NetworkSettings.NETWORK_KEYS);
    keys.add("formatVersion");
    return List.copyOf(keys);
  }

  private static void checkKeys(Node document) {
    if (!document.isMapping()) {
      throw document.badValue(
          "a network has the keys gains, noise and maxPower; a batch goes in a .jsonl file, one"
              + " network a line");
    }
    document.checkFormatVersion();
    Optional<Node> model = document.find("channels").filter(Node::isMapping);
    if (model.isPresent() && model.get().find("model").isPresent()) {
      throw model.get().fault("channels names a model: " + STUDY);
    }
    for (Map.Entry<String, Node> entry : document.entries().entrySet()) {
      String key = entry.getKey();
      String advice =
          GainSpec.READING_KEYS.contains(key)
              ? "it belongs inside gains, as in gains: {values: [[...]], " + key + ": ...}"
              : MISPLACED.get(key);
      if (advice != null) {
        throw entry.getValue().fault("unknown key \"" + key + "\" at the top level; " + advice);
      }
    }
    document.allowKeys(KEYS);
  }

  private void checkSharedSettings() {
    for (String key : NetworkSettings.EAVESDROPPER_KEYS) {
      Node flag = settings.origin(key);
      if (flag != null && channels.eavesdroppers() == 0) {
        throw flag.fault("there is no eavesdropper for it; add one with --eavesdropper FILE");
      }
    }
    if (isBatch()) {
      try {
        channels.check(settings);
      } catch (BadInputException e) {
        throw placed(e);
      }
    }
  }

  /** A value that is missing has no place of its own, so the document and its flag are named. */
  private BadInputException placed(BadInputException error) {
    if (error.getCause() instanceof InvalidNetworkException fault
        && String.valueOf(fault.getMessage()).equals(error.getMessage())) {
      String hint =
          NetworkSettings.NETWORK_KEYS.contains(fault.key()) ? " (" + flag(fault.key()) + ")" : "";
      return new BadInputException(document.position() + ": " + fault.getMessage() + hint, fault);
    }
    return error;
  }

  private static String flag(String key) {
    return "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  @Override
  public @Nullable Chunk next(int most) {
    long each = channels.bytesPerNetwork();
    long fitting = Math.max(1, Math.min(most, CHUNK_BYTES / each));
    int size = (int) Math.min(fitting, channels.count() - position);
    if (size == 0) {
      return null;
    }
    Channels.Block block = channels.read(position, size);
    boolean opening = position == 0;
    position += size;
    return new Chunk() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public long bytes() {
        return size * each;
      }

      @Override
      public Entry entry(int index) {
        try {
          Network network = block.network(index, settings);
          if (opening && index == 0) {
            warnings.add(channels.implausible(network));
          }
          return new Entry(network, linkNames, DocumentSource.this);
        } catch (BadInputException e) {
          throw placed(e);
        }
      }
    };
  }

  @Override
  public BadInputException explain(InvalidNetworkException fault) {
    return placed(channels.explain(fault, settings));
  }

  @Override
  public boolean isBatch() {
    return channels.users().isBatch();
  }

  @Override
  public OptionalLong count() {
    return OptionalLong.of(channels.count());
  }

  @Override
  public OptionalInt links() {
    return OptionalInt.of(channels.links());
  }

  @Override
  public boolean hasChannels() {
    return channels.antennas() > 0;
  }

  @Override
  public List<String> assumptions() {
    List<String> all = new ArrayList<>(channels.assumptions());
    all.addAll(settings.assumptions());
    return all;
  }

  @Override
  public List<String> warnings() {
    return warnings.soFar();
  }

  @Override
  public void onWarning(Consumer<String> listener) {
    warnings.listen(listener);
  }

  /** Returns sentences on what the file says and the flags have replaced. */
  private List<String> replaced() {
    List<String> lost = new ArrayList<>(0);
    if (flags.replacesEavesdroppers() && document.find("eavesdroppers").isPresent()) {
      lost.add(
          "the flags replace the eavesdroppers in "
              + file
              + ", with their noise and leak probability; set those with --eavesdropper-noise and"
              + " --leak-probability");
    }
    Optional<Node> replaced = flags.gains() == null ? Optional.empty() : document.find("gains");
    if (replaced.isPresent() && replaced.get().isMapping()) {
      for (String key : GainSpec.READING_KEYS) {
        if (replaced.get().find(key).isPresent() && !flags.reading().containsKey(key)) {
          lost.add(
              "--gains replaces the gains in "
                  + file
                  + ", and their "
                  + key
                  + " with them; set it with "
                  + flag(key));
        }
      }
    }
    return lost;
  }

  @Override
  public Collection<Path> files() {
    List<Path> files = new ArrayList<>(channels.files());
    files.addAll(settings.files());
    if (file != null) {
      files.add(file);
    }
    return files;
  }

  @Override
  public void close() {
    channels.close();
  }
}
