package org.hushlink.io.output;

import org.hushlink.network.ComplexArray;

/** Takes one network's share of each array in an .npz or .mat file. */
interface ArrayRow {
  /** Puts one number, which is NaN for no value. */
  void put(String name, double value);

  /** Puts a vector of some length. Where the values are fewer, the rest is NaN. */
  void put(String name, int length, double[] values);

  /** Puts a complex array, such as beams. */
  void put(String name, ComplexArray values);
}
