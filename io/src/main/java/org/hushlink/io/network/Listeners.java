package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Table;

/** Gathers the eavesdroppers that a network file or the flags give. */
final class Listeners {
  private static final int MAX_EAVESDROPPERS = 64;
  private static final List<String> SOURCES = List.of("gains", "channels", "node");
  private static final List<String> OWN_KEYS =
      List.of("noise", "leakProbability", "cancelsInterference");
  private static final List<String> KEYS =
      Stream.concat(SOURCES.stream(), OWN_KEYS.stream()).toList();
  private static final Path HERE = Path.of("");

  /** What an eavesdropper hears, its own settings, and where it was given. */
  record Listener(Overheard overheard, NetworkSettings own, Node place) {}

  /** Opens an array, which the caller then owns. */
  interface Opener {
    NumericArray open(GainSpec spec, String name, Table.Fit fit);
  }

  private final List<Listener> all = new ArrayList<>();
  private final Users users;
  private final Opener opener;

  private Listeners(Users users, Opener opener) {
    this.users = users;
    this.opener = opener;
  }

  static List<Listener> read(
      Node mapping, Path folder, Overrides flags, Users users, Opener opener) {
    Listeners listeners = new Listeners(users, opener);
    NetworkSettings none = NetworkSettings.none();
    for (Node file : flags.eavesdropperFiles()) {
      listeners.addGains(GainSpec.ofGains(file, HERE, flags.reading()), none, file, true);
    }
    for (Node file : flags.eavesdropperChannels()) {
      listeners.addChannels(GainSpec.ofChannels(file, HERE, flags.reading()), none, file);
    }
    for (Node node : flags.eavesdropperNodes()) {
      listeners.addNode(node, none, node);
    }
    Optional<Node> listed = mapping.find("eavesdroppers");
    if (listed.isPresent() && !flags.replacesEavesdroppers()) {
      for (Node entry : listed.get().items()) {
        listeners.addEntry(entry, folder, flags);
      }
    }
    return listeners.all;
  }

  /** Returns the eavesdroppers' nodes, which a long survey must know before it is read. */
  static List<Node> nodes(Node mapping, Overrides flags) {
    if (flags.replacesEavesdroppers()) {
      return flags.eavesdropperNodes();
    }
    return mapping.find("eavesdroppers").map(Node::items).orElse(List.of()).stream()
        .filter(Node::isMapping)
        .flatMap(entry -> entry.find("node").stream())
        .toList();
  }

  private void addEntry(Node entry, Path folder, Overrides flags) {
    if (!entry.isMapping()) {
      throw entry.badValue("write each eavesdropper as {gains: [0.1, 0.05]}");
    }
    entry.allowKeys(KEYS);
    if (SOURCES.stream().filter(key -> entry.find(key).isPresent()).count() > 1) {
      throw entry.fault(
          "an eavesdropper has either gains, channels or a node of the survey; keep one");
    }
    NetworkSettings own = NetworkSettings.none().relativeTo(folder);
    for (String key : OWN_KEYS) {
      Optional<Node> value = entry.find(key);
      if (value.isPresent()) {
        own = own.with(key.equals("noise") ? "eavesdropperNoise" : key, value.get());
      }
    }
    if (entry.find("node").isPresent()) {
      addNode(entry.get("node"), own, entry);
    } else if (entry.find("channels").isPresent()) {
      addChannels(
          GainSpec.ofChannels(entry.get("channels"), folder, flags.readingForFile()), own, entry);
    } else {
      addGains(
          GainSpec.ofGains(entry.get("gains"), folder, flags.readingForFile()), own, entry, false);
    }
  }

  /** With beams, complex numbers after --eavesdropper can only be meant as its channels. */
  private void addGains(GainSpec spec, NetworkSettings own, Node place, boolean flag) {
    String name = "gains of eavesdropper " + (all.size() + 1);
    Table.Fit one = EavesdropperGains.fitOne(users);
    NumericArray array = opener.open(spec, name, one);
    if (flag && users.antennas() > 0 && array.isComplex()) {
      addChannels(spec, own, place);
      return;
    }
    int[] shape = array.shape();
    if (array.table().isPresent() && !one.accepts(shape[0], shape[1])) {
      array = opener.open(spec, name, EavesdropperGains.fitSeveral(users));
    }
    EavesdropperGains gains = new EavesdropperGains(spec, array, users);
    checkRoom(gains.count(), place);
    gains.each().forEach(overheard -> add(overheard, own, place));
  }

  private void addChannels(GainSpec spec, NetworkSettings own, Node place) {
    String name = "channels of eavesdropper " + (all.size() + 1);
    int width = users.antennas() > 1 ? users.antennas() : users.transmitters();
    NumericArray array = opener.open(spec, name, (rows, columns) -> columns % width == 0);
    add(new Overheard.ByChannels(spec, array, users), own, place);
  }

  private void addNode(Node node, NetworkSettings own, Node place) {
    if (!(users instanceof UserGains gains) || gains.survey().isEmpty()) {
      throw node.badValue("a node is picked from a survey, so links (--links) must be given too");
    }
    Survey survey = gains.survey().get();
    add(new Overheard.AtNode(gains, survey, survey.listener(node)), own, place);
  }

  private void add(Overheard overheard, NetworkSettings own, Node place) {
    checkRoom(1, place);
    all.add(new Listener(overheard, own, place));
  }

  private void checkRoom(int more, Node place) {
    if (more > MAX_EAVESDROPPERS - all.size()) {
      throw place.fault(
          "there are more than "
              + MAX_EAVESDROPPERS
              + " eavesdroppers, the limit; keep the strongest");
    }
  }
}
