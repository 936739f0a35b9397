package org.hushlink.io.array;

import java.io.IOException;
import org.hushlink.io.text.BadInputException;

/**
 * One named thing in a file.
 *
 * @param description its shape, or what it is instead of an array of numbers
 * @param numeric whether it is an array of numbers
 * @param cells whether it is a cell array, which may hold a batch
 */
record Variable(String name, String description, boolean numeric, boolean cells, Opener opener) {
  Variable(String name, String description, boolean numeric, Opener opener) {
    this(name, description, numeric, false, opener);
  }

  /** Opens the array under the name that messages will use. */
  interface Opener {
    NumericArray open(String label) throws IOException;
  }

  static Variable numeric(String name, int[] shape, Opener opener) {
    return new Variable(name, NumericArray.describe(shape), true, opener);
  }

  static Variable other(String name, String what) {
    return new Variable(
        name,
        what,
        false,
        label -> {
          throw new BadInputException(
              label + " is " + what + ": save the values as a plain array of numbers");
        });
  }

  /** Returns a variable that fails only if it is the one that is asked for. */
  static Variable refused(String name, BadInputException reason) {
    return new Variable(
        name,
        "unreadable",
        false,
        label -> {
          throw reason;
        });
  }
}
