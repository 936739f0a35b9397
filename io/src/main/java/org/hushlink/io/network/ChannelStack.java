package org.hushlink.io.network;

import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;

/** Complex channels for one network or for each of a batch, in the library's order of axes. */
final class ChannelStack {
  private final Stack stack;
  private final int[] indices;
  private final int[] shape;
  private final boolean missingIsZero;

  /** Splits an array; the results have an axis for the transmit antennas if {@code beams}. */
  ChannelStack(GainSpec spec, NumericArray array, ChannelAxes axes, boolean beams) {
    if (array.isDecibels()) {
      throw new BadInputException(
          array.name() + " is in dB, but channels are complex amplitudes; give it as gains");
    }
    shape = ChannelAxes.USUAL.stream().limit(beams ? 3 : 2).mapToInt(axes::length).toArray();
    Channels.checkMemory(array, 3 * axes.size());
    stack = axes.split(array);
    indices = axes.indices();
    missingIsZero = spec.missingIsZero();
  }

  Stack stack() {
    return stack;
  }

  ComplexArray read(Stack.Slab slab, int network) {
    double[] storedReal = slab.realItem(network);
    double[] storedImaginary = slab.imaginaryItem(network);
    double[] real = new double[indices.length];
    double[] imaginary = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      double x = storedReal[indices[k]];
      double y = storedImaginary[indices[k]];
      if (Double.isFinite(x) && Double.isFinite(y)) {
        real[k] = x;
        imaginary[k] = y;
      } else if (!missingIsZero || Double.isInfinite(x) || Double.isInfinite(y)) {
        throw new BadInputException(
            stack.cellName(network, indices[k])
                + " is empty, NaN or infinite: give a finite number, or say missing: zero"
                + " (--missing zero) if NaN means that the path is not heard");
      }
    }
    return ComplexArray.of(shape, real, imaginary);
  }

  /** Returns the squared channels from each transmitter, summed over the antennas at both ends. */
  double[] powers(Stack.Slab slab, int network) {
    ComplexArray channels = read(slab, network);
    double[] real = channels.realParts();
    double[] imaginary = channels.imagParts();
    int antennas = shape.length > 2 ? shape[2] : 1;
    double[] powers = new double[shape[1]];
    for (int k = 0; k < real.length; k++) {
      powers[k / antennas % powers.length] += real[k] * real[k] + imaginary[k] * imaginary[k];
    }
    return powers;
  }

  ComplexArray zeros() {
    return ComplexArray.of(shape, new double[indices.length], new double[indices.length]);
  }

  /** Says what kind of numbers these are. */
  String describe() {
    return (stack().array().isComplex() ? "complex" : "real") + " amplitudes";
  }
}
