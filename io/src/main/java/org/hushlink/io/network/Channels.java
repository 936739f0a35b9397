package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Listeners.Listener;
import org.hushlink.io.table.Table;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** What the users and eavesdroppers hear in one network or a batch, read in blocks. Thread-safe. */
public final class Channels implements AutoCloseable {
  /** The keys of a mapping that this reads. */
  public static final List<String> KEYS = List.of("gains", "channels", "links", "eavesdroppers");

  static final int MAX_LINKS = 10_000;

  /** One network is held here and in the library. */
  private static final int COPIES = 2;

  private final List<NumericArray> arrays = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Listener> listeners;
  private final Users users;
  private volatile @Nullable Binding lastBinding;

  /** Settings, and the same with each eavesdropper's own laid under them. */
  private record Binding(NetworkSettings settings, List<NetworkSettings> eavesdroppers) {}

  Channels(Node mapping, Path folder, Overrides flags, NetworkSettings settings) {
    try {
      users = users(mapping, folder, flags, settings);
      listeners = Listeners.read(mapping, folder, flags, users, this::open);
      listeners.forEach(listener -> files.addAll(listener.own().files()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Opens the {@link #KEYS} of a mapping, with files relative to a folder. */
  public static Channels open(Node mapping, Path folder) {
    return open(mapping, folder, NetworkSettings.none());
  }

  /** Opens a mapping for settings whose {@code servedBy} may allow users x transmitters. */
  public static Channels open(Node mapping, Path folder, NetworkSettings settings) {
    return new Channels(mapping, folder, Overrides.NONE, settings);
  }

  private Users users(Node mapping, Path folder, Overrides flags, NetworkSettings settings) {
    boolean flagged = flags.replacesUsers();
    Node gains = flagged ? flags.gains() : mapping.find("gains").orElse(null);
    Node channels = flagged ? flags.channels() : mapping.find("channels").orElse(null);
    Node links = flags.links() != null ? flags.links() : mapping.find("links").orElse(null);
    Path base = flagged ? Path.of("") : folder;
    Map<String, Node> reading = flagged ? flags.reading() : flags.readingForFile();
    Served served = Served.of(settings);
    if (channels == null) {
      GainSpec spec = GainSpec.ofGains(gains != null ? gains : mapping.get("gains"), base, reading);
      SurveyLinks picked =
          links == null ? null : SurveyLinks.parse(links, Listeners.nodes(mapping, flags));
      NumericArray array = open(spec, "gains", UserGains.fit(spec, picked, served));
      return new UserGains(spec, array, picked, settings);
    }
    if (gains != null) {
      throw channels.fault("channels stands in place of gains; keep one of them");
    }
    if (links != null) {
      throw links.fault("links are picked from a survey's gains, not from channels; remove them");
    }
    GainSpec spec = GainSpec.ofChannels(channels, base, reading);
    Table.Fit fit =
        (rows, columns) -> served == null || spec.batchInRows() || rows == served.users();
    return new UserChannels(spec, open(spec, "channels", fit), served);
  }

  private NumericArray open(GainSpec spec, String name, Table.Fit fit) {
    NumericArray array = spec.open(name, fit);
    arrays.add(array);
    files.addAll(spec.files());
    return array;
  }

  /** Refuses a network of so many numbers if the heap cannot hold it. */
  static void checkMemory(NumericArray array, double numbers) {
    double bytes = COPIES * Double.BYTES * numbers;
    if (bytes > Runtime.getRuntime().maxMemory() || numbers > 1 << 30) {
      throw array.badShape(
          "one network of that size needs more memory than there is; raise the heap, as in"
              + " JAVA_OPTS=-Xmx"
              + (long) Math.ceil(2 * bytes / (1 << 30))
              + "g");
    }
  }

  /** Returns the number of networks. */
  public long count() {
    return users.count();
  }

  /** Returns the number of links in each network. */
  public int links() {
    return users.links();
  }

  /** Returns the number of transmitters in each network. */
  public int transmitters() {
    return users.transmitters();
  }

  /** Returns the antennas of each transmitter, or 0 if there are gains in place of channels. */
  public int antennas() {
    return users.antennas();
  }

  /** Returns the number of eavesdroppers in each network. */
  public int eavesdroppers() {
    return listeners.size();
  }

  /** Returns the entry of the list that gave an eavesdropper; a matrix gives several. */
  public Node eavesdropperEntry(int eavesdropper) {
    return listeners.get(eavesdropper).place();
  }

  /** Returns the files that the gains come from. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns sentences on how the numbers were read. */
  public List<String> assumptions() {
    List<String> all = new ArrayList<>(users.describe());
    for (int e = 0; e < listeners.size(); e++) {
      String name = "Eavesdropper " + (e + 1) + " ";
      listeners.get(e).overheard().describe().ifPresent(words -> all.add(name + words + "."));
    }
    return all;
  }

  /** Returns sentences on what the files say against the way they were read. */
  List<String> doubts() {
    List<String> all = new ArrayList<>(users.doubts());
    for (Listener listener : listeners) {
      all.addAll(listener.overheard().doubts());
    }
    return all;
  }

  /** Returns sentences on gains that no radio has, in a network made of these. */
  List<String> implausible(Network network) {
    List<String> all = new ArrayList<>(0);
    GainScale warned = null;
    if (users instanceof UserGains gains) {
      Plausibility.ofUsers(network, gains.scale()).ifPresent(all::add);
      warned = all.isEmpty() ? null : gains.scale();
    }
    for (int e = 0; e < Math.min(listeners.size(), network.eavesdroppers().size()); e++) {
      Optional<GainScale> scale = listeners.get(e).overheard().scale();
      if (scale.isPresent() && !scale.get().equals(warned)) {
        Optional<String> warning = Plausibility.ofEavesdropper(network, e, scale.get());
        warning.ifPresent(all::add);
        warned = warning.isPresent() ? scale.get() : warned;
      }
    }
    Optional<String> whole =
        Plausibility.ofDirectPaths(network).or(() -> Plausibility.ofIdleTransmitters(network));
    whole.ifPresent(words -> all.add(users.spec().node().position() + ": " + words));
    return all;
  }

  /** Returns sentences on what may have been misread, given one of the networks. */
  public List<String> warnings(Network network) {
    List<String> all = doubts();
    all.addAll(implausible(network));
    return all.stream().distinct().toList();
  }

  /** Returns the settings with the labelled values of their files in the order of these links. */
  public NetworkSettings arrange(NetworkSettings settings) {
    return settings.arrangedBy(users.labels());
  }

  Users users() {
    return users;
  }

  /** Returns roughly the memory that one network takes in a block. */
  long bytesPerNetwork() {
    long heard = (long) users.stack().rows() * users.stack().columns();
    long overheard = (long) transmitters() * Math.max(1, antennas()) * eavesdroppers();
    return Double.BYTES * (heard + overheard);
  }

  /** Reads {@code count} networks, from number {@code first} on, counted from 0. */
  public Block read(long first, int count) {
    if (first < 0 || count < 1 || first + count > count()) {
      throw new IndexOutOfBoundsException(count + " networks from " + first + " of " + count());
    }
    return new Block((int) first, count);
  }

  /** Checks everything but the gains, so that a fault common to a batch is reported once. */
  void check(NetworkSettings settings) {
    build(
        users::blank,
        (e, own) -> listeners.get(e).overheard().blank(own, transmitters()),
        settings);
  }

  private Network build(
      Supplier<Network.Builder> start,
      BiFunction<Integer, NetworkSettings, Eavesdropper> eavesdropper,
      NetworkSettings settings) {
    List<NetworkSettings> each = bind(settings);
    NetworkSettings inUse = settings;
    try {
      Network.Builder builder = settings.applyTo(start.get());
      for (int e = 0; e < each.size(); e++) {
        inUse = each.get(e);
        builder.eavesdropper(eavesdropper.apply(e, inUse));
      }
      inUse = settings;
      return builder.build();
    } catch (InvalidNetworkException e) {
      throw explain(e, inUse);
    }
  }

  private List<NetworkSettings> bind(NetworkSettings settings) {
    Binding binding = lastBinding;
    if (binding == null || !binding.settings().equals(settings)) {
      List<NetworkSettings> each = new ArrayList<>();
      for (Listener listener : listeners) {
        each.add(listener.own().with(settings));
      }
      binding = new Binding(settings, each);
      lastBinding = binding;
    }
    return binding.eavesdroppers();
  }

  /** Adds the file position or flag to a fault that the library found. */
  BadInputException explain(InvalidNetworkException fault, NetworkSettings settings) {
    String key = fault.key();
    Node place = settings.origin(key);
    if (place == null && (key.equals("gains") || key.equals("channels"))) {
      place = users.spec().node();
    }
    for (int e = 0; place == null && e < listeners.size(); e++) {
      Listener listener = listeners.get(e);
      place = key.equals("eavesdroppers") ? listener.place() : listener.own().origin(key);
    }
    return place == null
        ? settings.explain(fault)
        : new BadInputException(place.position() + ": " + fault.getMessage(), fault);
  }

  @Override
  public void close() {
    arrays.forEach(NumericArray::close);
  }

  /** Some networks in memory, counted from 0. A bad cell throws only when its network is taken. */
  public final class Block {
    private final int first;
    private final Stack.Slab slab;
    private final List<Overheard.Loaded> overheard = new ArrayList<>();

    private Block(int first, int count) {
      this.first = first;
      slab = users.stack().read(first, count);
      for (Listener listener : listeners) {
        overheard.add(listener.overheard().read(slab, first, count));
      }
    }

    /** Returns linear power gains, a row for each user. There must be no {@link #channels}. */
    public double[][] gains(int index) {
      if (users instanceof UserGains gains) {
        return gains.gains(slab, first + index);
      }
      throw users.spec().node().fault("gains are needed here in place of channels");
    }

    /** Returns the users' complex channels, if they stand in place of gains. */
    public Optional<ComplexArray> channels(int index) {
      return users instanceof UserChannels channels
          ? Optional.of(channels.channels(slab, first + index))
          : Optional.empty();
    }

    /** Returns linear power gains, a row for each eavesdropper; summed over any antennas. */
    public double[][] eavesdropperGains(int index) {
      double[][] gains = new double[overheard.size()][];
      for (int e = 0; e < gains.length; e++) {
        gains[e] = overheard.get(e).gains(first + index);
      }
      return gains;
    }

    /** Returns an eavesdropper's complex channels, if they stand in place of its gains. */
    public Optional<ComplexArray> eavesdropperChannels(int index, int eavesdropper) {
      return overheard.get(eavesdropper).channels(first + index);
    }

    /** Starts a network with its gains or channels. May throw {@link InvalidNetworkException}. */
    public Network.Builder builder(int index) {
      return users.builder(slab, first + index);
    }

    /** Returns an eavesdropper with these settings. May throw {@link InvalidNetworkException}. */
    public Eavesdropper eavesdropper(int index, int eavesdropper, NetworkSettings settings) {
      Optional<ComplexArray> channels = eavesdropperChannels(index, eavesdropper);
      return channels.isPresent()
          ? settings.eavesdropper(channels.get())
          : settings.eavesdropper(overheard.get(eavesdropper).gains(first + index));
    }

    /** Builds a network. The settings override an eavesdropper's own. */
    public Network network(int index, NetworkSettings settings) {
      return build(() -> builder(index), (e, own) -> eavesdropper(index, e, own), settings);
    }
  }
}
