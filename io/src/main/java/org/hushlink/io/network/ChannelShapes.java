package org.hushlink.io.network;

import static org.hushlink.io.network.ChannelAxes.Role.ANTENNAS;
import static org.hushlink.io.network.ChannelAxes.Role.BATCH;
import static org.hushlink.io.network.ChannelAxes.Role.RECEIVERS;
import static org.hushlink.io.network.ChannelAxes.Role.TRANSMITTERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Tells the axes of complex channels from their shape, and asks where that leaves a doubt. */
final class ChannelShapes {
  private static final int MAX_ANTENNAS = 256;
  private static final int MAX_OWN_ANTENNAS = 64;

  private final GainSpec spec;
  private final NumericArray array;
  private final int[] shape;
  private final boolean eavesdropper;
  private final boolean batchLast;

  private ChannelShapes(GainSpec spec, NumericArray array, boolean eavesdropper, boolean usual) {
    this.spec = spec;
    this.array = array;
    this.eavesdropper = eavesdropper;
    shape = array.shape();
    batchLast = spec.batchLast(usual);
    if (Arrays.stream(shape).anyMatch(length -> length == 0)) {
      throw array.badShape("it is empty, but channels need at least one value");
    }
  }

  /** Returns the axes of the users' channels; {@code served} is null if each has a transmitter. */
  static ChannelAxes ofUsers(GainSpec spec, NumericArray array, @Nullable Served served) {
    ChannelAxes axes = new ChannelShapes(spec, array, false, array.batchesLast()).users(served);
    if (axes.length(ANTENNAS) > MAX_ANTENNAS || axes.length(RECEIVERS) > Channels.MAX_LINKS) {
      throw array.badShape(
          "read as "
              + axes.describe(false)
              + ", it is past the limits of "
              + Channels.MAX_LINKS
              + " users and "
              + MAX_ANTENNAS
              + " antennas");
    }
    return axes;
  }

  /** Returns the axes of an eavesdropper's channels. */
  static ChannelAxes ofEavesdropper(GainSpec spec, NumericArray array, Users users) {
    ChannelAxes axes =
        new ChannelShapes(spec, array, true, users.spec().batchLast(array.batchesLast()))
            .eavesdropper(users);
    if (axes.length(RECEIVERS) > MAX_OWN_ANTENNAS) {
      throw array.badShape(
          "read as "
              + axes.describe(true)
              + ", it is past the limit of "
              + MAX_OWN_ANTENNAS
              + " antennas an eavesdropper"
              + (users.count() > 1 ? "; the batch has " + users.count() + " networks" : ""));
    }
    return axes;
  }

  private ChannelAxes users(@Nullable Served served) {
    Predicate<ChannelAxes> fits = axes -> fitsUsers(axes, served);
    String need =
        "channels are users x transmitters x antennas, "
            + (served == null
                ? "with a transmitter for each user; if one serves several, say which with servedBy"
                    + " (--served-by), such as [1, 1]"
                : "and " + served.describe());
    Optional<Node> stated = spec.find("axes");
    if (stated.isPresent()) {
      return checked(ChannelAxes.stated(stated.get(), array, false), fits, need);
    }
    if (spec.batchInRows()) {
      if (served == null) {
        throw array.badShape("to split its rows, say which users there are with servedBy");
      }
      int antennas = width() / served.users() / served.transmitters();
      return ChannelAxes.inRows(shape, served.users(), served.transmitters(), antennas)
          .orElseThrow(() -> array.badShape("each row holds a network, in which " + need));
    }
    boolean batch = spec.find("batchAxis").isPresent();
    if (shape.length == 3
        && !batch
        && (served == null ? shape[0] == shape[1] : served.fits(shape[0], shape[1]))) {
      return ChannelAxes.of(ChannelAxes.USUAL, shape);
    }
    // Without servedBy, a missing axis is more likely a forgotten servedBy than a length of 1.
    Predicate<ChannelAxes> likely =
        axes ->
            (axes.has(ANTENNAS) || axes.essentials().isEmpty() || isMultiCell(served, axes))
                && (!axes.has(BATCH) || shape.length == 4 || served != null || batch);
    Predicate<ChannelAxes> usable = fits.and(likely);
    Predicate<ChannelAxes> batched = usable.and(axes -> axes.has(BATCH));
    boolean asBatch = batch && !matching(shape, batchLast, batched).isEmpty();
    return only(asBatch ? batched : usable, fits, need);
  }

  /** Idle transmitters are allowed only where no axis is left out, or any shape would fit. */
  private static boolean fitsUsers(ChannelAxes axes, @Nullable Served served) {
    int users = axes.length(RECEIVERS);
    int transmitters = axes.length(TRANSMITTERS);
    if (served == null) {
      return users == transmitters;
    }
    return axes.order().containsAll(ChannelAxes.USUAL)
        ? served.fitsWithIdle(users, transmitters)
        : served.fits(users, transmitters);
  }

  /** MATLAB drops the last axis of users x transmitters x 1. */
  private static boolean isMultiCell(@Nullable Served served, ChannelAxes axes) {
    return served != null && served.transmitters() > 1 && !axes.has(BATCH);
  }

  private ChannelAxes eavesdropper(Users users) {
    int antennas = Math.max(users.antennas(), 1);
    Predicate<ChannelAxes> fits =
        axes ->
            axes.length(TRANSMITTERS) == users.transmitters()
                && axes.length(ANTENNAS) == antennas
                && (!axes.has(BATCH) || axes.length(BATCH) == users.count());
    String need =
        "an eavesdropper's channels are its own antennas x "
            + Numbers.count(users.transmitters(), "transmitter")
            + (users.antennas() > 0 ? " x " + Numbers.count(antennas, "antenna") : "")
            + (users.count() > 1 ? ", once or for each of " + users.count() + " networks" : "");
    Optional<Node> stated = spec.find("eavesdropperAxes").or(() -> spec.ownKey("axes"));
    if (stated.isPresent()) {
      return checked(ChannelAxes.stated(stated.get(), array, true), fits, need);
    }
    if (spec.batchInRows() && shape.length == 2 && shape[0] == users.count()) {
      int own = width() / users.transmitters() / antennas;
      return ChannelAxes.inRows(shape, own, users.transmitters(), antennas)
          .orElseThrow(() -> array.badShape("each row holds a network, in which " + need));
    }
    return only(fits, fits, need);
  }

  private int width() {
    return shape.length == 0 ? 1 : shape[shape.length - 1];
  }

  private ChannelAxes checked(ChannelAxes axes, Predicate<ChannelAxes> fits, String need) {
    if (!fits.test(axes)) {
      throw array.badShape("axes makes that " + axes.describe(eavesdropper) + ", but " + need);
    }
    return axes;
  }

  /** Returns the one reading that is usable, or else asks; {@code fits} says what to offer. */
  private ChannelAxes only(
      Predicate<ChannelAxes> usable, Predicate<ChannelAxes> fits, String need) {
    List<ChannelAxes> found = matching(shape, batchLast, usable);
    if (found.isEmpty()) {
      found = matching(ChannelAxes.withoutOnes(shape), batchLast, usable);
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (!found.isEmpty()) {
      throw array.badShape("its axes can be read in more than one way. " + offers(found));
    }
    throw misfit(fits, need);
  }

  private BadInputException misfit(Predicate<ChannelAxes> fits, String need) {
    List<ChannelAxes> others = new ArrayList<>(matching(shape, batchLast, fits));
    others.addAll(matching(shape, !batchLast, fits.and(axes -> axes.has(BATCH))));
    int[] reversed = new int[shape.length];
    Arrays.setAll(reversed, k -> shape[shape.length - 1 - k]);
    for (ChannelAxes axes : matching(reversed, batchLast, fits.and(axes -> !axes.has(BATCH)))) {
      List<ChannelAxes.Role> order = new ArrayList<>(axes.order());
      Collections.reverse(order);
      others.add(ChannelAxes.of(order, shape));
    }
    return array.badShape(need + (others.isEmpty() ? "" : ". " + offers(distinct(others))));
  }

  private String offers(List<ChannelAxes> readings) {
    StringJoiner all = new StringJoiner("; for ", "For ", "");
    for (ChannelAxes axes : readings.subList(0, Math.min(readings.size(), 3))) {
      all.add(axes.describe(eavesdropper) + ", say " + axes.request(eavesdropper));
    }
    return all.toString();
  }

  private static List<ChannelAxes> matching(
      int[] shape, boolean last, Predicate<ChannelAxes> test) {
    return distinct(ChannelAxes.readings(shape, last).stream().filter(test).toList());
  }

  /** Of readings that differ only in axes of length 1, keeps one, without a batch if possible. */
  private static List<ChannelAxes> distinct(List<ChannelAxes> readings) {
    Map<List<ChannelAxes.Role>, ChannelAxes> kept = new LinkedHashMap<>();
    for (ChannelAxes axes : readings) {
      kept.merge(axes.essentials(), axes, (one, other) -> one.has(BATCH) ? other : one);
    }
    return List.copyOf(kept.values());
  }
}
