package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Table;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** The users' and eavesdroppers' gains of one network or a batch, read in blocks. Thread-safe. */
public final class Channels implements AutoCloseable {
  /** The keys of a mapping that this reads. */
  public static final List<String> KEYS = List.of("gains", "links", "eavesdroppers");

  static final int MAX_LINKS = 2000;

  private static final int MAX_EAVESDROPPERS = 64;
  private static final List<String> EAVESDROPPER_KEYS =
      List.of("gains", "node", "noise", "leakProbability");
  private static final Path HERE = Path.of("");

  /** An eavesdropper's gains, its own noise and leak probability, and where it was given. */
  private record Listener(EavesdropperGains gains, NetworkSettings own, Node place) {}

  private final List<NumericArray> arrays = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();
  private final UserGains users;
  private volatile @Nullable Binding lastBinding;

  /** Settings, and the same with each eavesdropper's own laid under them. */
  private record Binding(NetworkSettings settings, List<NetworkSettings> eavesdroppers) {}

  Channels(Node mapping, Path folder, Overrides flags) {
    try {
      GainSpec spec =
          flags.gains() != null
              ? new GainSpec(flags.gains(), HERE, flags.reading())
              : new GainSpec(mapping.get("gains"), folder, flags.readingForFile());
      Node links = flags.links() != null ? flags.links() : mapping.find("links").orElse(null);
      users = new UserGains(spec, open(spec, "gains", UserGains.SQUARE), links);
      for (Node file : flags.eavesdropperFiles()) {
        add(inArray(new GainSpec(file, HERE, flags.reading())), NetworkSettings.none(), file);
      }
      for (Node node : flags.eavesdropperNodes()) {
        add(atNode(node), NetworkSettings.none(), node);
      }
      Optional<Node> listed = mapping.find("eavesdroppers");
      if (listed.isPresent() && !flags.replacesEavesdroppers()) {
        for (Node entry : listed.get().items()) {
          addEntry(entry, folder, flags);
        }
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Opens the {@link #KEYS} of a mapping, with files relative to a folder. */
  public static Channels open(Node mapping, Path folder) {
    return new Channels(mapping, folder, Overrides.NONE);
  }

  private NumericArray open(GainSpec spec, String name, Table.Fit fit) {
    NumericArray array = spec.open(name, fit);
    arrays.add(array);
    spec.file().ifPresent(files::add);
    return array;
  }

  private void addEntry(Node entry, Path folder, Overrides flags) {
    if (!entry.isMapping()) {
      throw entry.badValue("write each eavesdropper as {gains: [0.1, 0.05]}");
    }
    entry.allowKeys(EAVESDROPPER_KEYS);
    Optional<Node> node = entry.find("node");
    if (node.isPresent() && entry.find("gains").isPresent()) {
      throw entry.fault("an eavesdropper has either gains or a node of the survey; keep one");
    }
    NetworkSettings own = NetworkSettings.none();
    for (String key : List.of("noise", "leakProbability")) {
      Optional<Node> value = entry.find(key);
      if (value.isPresent()) {
        own = own.with(key.equals("noise") ? "eavesdropperNoise" : key, value.get());
      }
    }
    EavesdropperGains gains =
        node.isPresent()
            ? atNode(node.get())
            : inArray(new GainSpec(entry.get("gains"), folder, flags.readingForFile()));
    add(gains, own, entry);
  }

  private EavesdropperGains inArray(GainSpec spec) {
    String name = "gains of eavesdropper " + (listeners.size() + 1);
    NumericArray array = open(spec, name, EavesdropperGains.InArray.fit(users));
    return new EavesdropperGains.InArray(spec, array, users);
  }

  private EavesdropperGains atNode(Node node) {
    Optional<Survey> survey = users.survey();
    if (survey.isEmpty()) {
      throw node.badValue("a node is picked from a survey, so links (--links) must be given too");
    }
    return new EavesdropperGains.AtNode(users, survey.get(), survey.get().listener(node));
  }

  private void add(EavesdropperGains gains, NetworkSettings own, Node place) {
    if (listeners.size() == MAX_EAVESDROPPERS) {
      throw place.fault(
          "there are more than "
              + MAX_EAVESDROPPERS
              + " eavesdroppers, the limit; keep the strongest");
    }
    listeners.add(new Listener(gains, own, place));
  }

  /** Returns the number of networks. */
  public long count() {
    return users.stack().count();
  }

  /** Returns the number of links in each network. */
  public int links() {
    return users.links();
  }

  /** Returns the number of eavesdroppers in each network. */
  public int eavesdroppers() {
    return listeners.size();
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
      listeners.get(e).gains().describe().ifPresent(words -> all.add(name + words + "."));
    }
    return all;
  }

  UserGains users() {
    return users;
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
    build(new double[links()][links()], new double[eavesdroppers()][links()], settings);
  }

  private Network build(double[][] gains, double[][] overheard, NetworkSettings settings) {
    List<NetworkSettings> each = bind(settings);
    NetworkSettings inUse = settings;
    try {
      Network.Builder builder = settings.applyTo(Network.builder(gains));
      for (int e = 0; e < overheard.length; e++) {
        inUse = each.get(e);
        builder.eavesdropper(inUse.eavesdropper(overheard[e]));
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
    Node place = settings.origin(fault.key());
    if (place == null && fault.key().equals("gains")) {
      place = users.spec().node();
    } else if (place == null && fault.key().equals("eavesdroppers") && !listeners.isEmpty()) {
      place = listeners.get(0).place();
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
    private final List<EavesdropperGains.Loaded> overheard = new ArrayList<>();

    private Block(int first, int count) {
      this.first = first;
      slab = users.stack().read(first, count);
      for (Listener listener : listeners) {
        overheard.add(listener.gains().read(slab, first, count));
      }
    }

    /** Returns linear power gains, a row for each user. */
    public double[][] gains(int index) {
      return users.gains(slab, first + index);
    }

    /** Returns linear power gains, a row for each eavesdropper. */
    public double[][] eavesdropperGains(int index) {
      double[][] gains = new double[overheard.size()][];
      for (int e = 0; e < gains.length; e++) {
        gains[e] = overheard.get(e).gains(first + index);
      }
      return gains;
    }

    /** Builds a network. The settings override an eavesdropper's own noise and leak probability. */
    Network network(int index, NetworkSettings settings) {
      return build(gains(index), eavesdropperGains(index), settings);
    }
  }
}
