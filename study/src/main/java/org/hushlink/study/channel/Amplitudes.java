package org.hushlink.study.channel;

import java.io.Serializable;
import org.hushlink.network.ComplexArray;

/** Complex channels in row-major order, in a form that can be sent to another machine. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Amplitudes(int[] shape, double[] real, double[] imag) implements Serializable {
  static Amplitudes of(ComplexArray array) {
    return new Amplitudes(array.shape(), array.realParts(), array.imagParts());
  }

  /** Returns the same numbers as a network takes them. */
  public ComplexArray array() {
    return ComplexArray.of(shape, real, imag);
  }
}
