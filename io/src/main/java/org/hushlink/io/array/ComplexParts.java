package org.hushlink.io.array;

import java.util.Arrays;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.BadInputException;

/** Makes one complex array of real and imaginary parts that were saved apart. */
public final class ComplexParts {
  private ComplexParts() {}

  /** Joins two real arrays of one shape. Closing the result closes both. */
  public static NumericArray join(NumericArray real, NumericArray imaginary) {
    for (NumericArray part : new NumericArray[] {real, imaginary}) {
      if (part.isComplex() || part.isDecibels()) {
        throw new BadInputException(part.name() + ": real and imag each hold plain real numbers");
      }
    }
    if (!Arrays.equals(real.shape(), imaginary.shape())) {
      throw new BadInputException(
          imaginary.name()
              + ": imag is "
              + NumericArray.describe(imaginary.shape())
              + ", but real is "
              + NumericArray.describe(real.shape())
              + "; give both the same shape");
    }
    if (real.isColumnMajor() != imaginary.isColumnMajor()) {
      throw new BadInputException(
          imaginary.name()
              + " is stored in another order than "
              + real.name()
              + "; save both parts in the same way");
    }
    Order order =
        !real.isColumnMajor() ? Order.C : real.batchesLast() ? Order.MATLAB : Order.FORTRAN;
    String name =
        real.name().equals(imaginary.name())
            ? real.name()
            : real.name() + " + i " + imaginary.name();
    return new NumericArray(name, real.shape(), order, values(real), values(imaginary))
        .owning(real::close)
        .owning(imaginary::close);
  }

  private static Values values(NumericArray part) {
    return (first, count, target, offset) -> part.read(first, count, target, null, offset);
  }
}
