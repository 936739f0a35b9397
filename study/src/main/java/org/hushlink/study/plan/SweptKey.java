package org.hushlink.study.plan;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a key means along the axis of a figure.
 *
 * @param unit that of the reader's numbers
 * @param reader null if the values are words or lists
 */
record SweptKey(String name, String unit, @Nullable ToDoubleFunction<Node> reader) {
  /** The keys whose every value is a list. */
  static final List<String> LISTS = List.of("weights", "servedBy", "budgets");

  /** Returns the meaning of a key that has this value. */
  static SweptKey of(String key, Node value) {
    return switch (key) {
      case "noise" -> noise("Noise", value);
      case "eavesdropperNoise" -> noise("Eavesdropper noise", value);
      case "maxPower" -> watts("Power limit per transmitter");
      case "minPower" -> watts("Minimum power per link");
      case "totalPower" -> watts("Total power limit");
      case "circuitPower" -> watts("Circuit power per link");
      case ScenarioSettings.BUDGET_LIMIT -> watts("Limit of each budget");
      case "minSecrecyRate" -> rate("Secrecy floor", value);
      case "minRate" -> rate("Rate floor", value);
      case "minSinr" -> new SweptKey("SINR floor", "linear", Units::sinr);
      case "selfInterference" -> ratio("Self-interference gain");
      case "bandwidth" -> new SweptKey("Bandwidth", "Hz", Units::hertz);
      case "amplifierEfficiency" -> share("Amplifier efficiency");
      case "leakProbability" -> share("Leak probability");
      case "outageProbability" -> share("Outage probability");
      case "delta" -> share("Relative gain error");
      case "formula" -> words("Outage formula");
      case "objective" -> words("Objective");
      case "weights" -> words("Weights");
      case "servedBy" -> words("Transmitter of each link");
      case "budgets" -> words("Budgets");
      case "beamforming" -> words("Beamforming");
      case "artificialNoise" -> words("Artificial noise");
      case "cancelsInterference" -> words("Eavesdropper cancels interference");
      default -> ofModel(key);
    };
  }

  private static SweptKey ofModel(String key) {
    return switch (key) {
      case "links" -> number("Number of links");
      case "transmitters" -> number("Number of transmitters");
      case "eavesdroppers" -> number("Number of eavesdroppers");
      case "antennas" -> number("Antennas per transmitter");
      case "eavesdropperAntennas" -> number("Antennas per eavesdropper");
      case "cells" -> number("Number of cells");
      case "usersPerCell" -> number("Users per cell");
      case "directGain" -> ratio("Mean direct gain");
      case "crossGain" -> ratio("Mean cross gain");
      case "eavesdropperGain" -> ratio("Mean eavesdropper gain");
      case "area" -> metres("Side of the area");
      case "linkDistance" -> metres("Link distance");
      case "cellRadius" -> metres("Cell radius");
      case "minDistance" -> metres("Least distance from the base station");
      case "antennaHeight" -> metres("Antenna height");
      case "eavesdropperDistance" -> metres("Eavesdropper's distance from the centre");
      case "pathLoss" -> words("Path loss");
      case "pathLossExponent" -> number("Path-loss exponent");
      case "frequency" -> new SweptKey("Carrier frequency", "Hz", Units::hertz);
      case "referenceLoss" -> new SweptKey("Loss at 1 m", "dB", item -> Axis.typed(item).number());
      case "shadowing" -> new SweptKey("Shadowing", "dB", item -> Axis.typed(item).number());
      case "fading" -> words("Fading");
      case "ricianFactor" -> ratio("Rician factor");
      case "nakagamiM" -> number("Nakagami m");
      default -> throw new IllegalArgumentException("cannot be swept: " + key);
    };
  }

  private static SweptKey noise(String name, Node value) {
    return Units.wattsPerHertz(value).isPresent()
        ? new SweptKey(name + " density", "W/Hz", item -> Units.wattsPerHertz(item).orElseThrow())
        : watts(name + " power");
  }

  private static SweptKey rate(String name, Node value) {
    return Units.bitsPerSecond(value).isPresent()
        ? new SweptKey(name, "bit/s", item -> Units.bitsPerSecond(item).orElseThrow())
        : new SweptKey(name, "bit/s/Hz", Units::rate);
  }

  private static SweptKey watts(String name) {
    return new SweptKey(name, "W", Units::watts);
  }

  private static SweptKey ratio(String name) {
    return new SweptKey(name, "linear", Units::ratio);
  }

  private static SweptKey share(String name) {
    return new SweptKey(name, "", Units::fraction);
  }

  private static SweptKey metres(String name) {
    return new SweptKey(name, "m", StudyValues::metres);
  }

  private static SweptKey number(String name) {
    return new SweptKey(name, "", Node::number);
  }

  private static SweptKey words(String name) {
    return new SweptKey(name, "", null);
  }
}
