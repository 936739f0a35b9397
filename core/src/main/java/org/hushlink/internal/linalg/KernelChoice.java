package org.hushlink.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves from the scalar kernels to the vector ones once there is enough work to pay for them, in a
 * JVM that has the module jdk.incubator.vector.
 *
 * <p>Vector code is far slower than scalar code until the JIT has compiled it. So a solve that does
 * much work now and then exercises it briefly, and puts it in use when it wins a race against the
 * scalar kernels. Both give the same bits, so the moment of the change cannot show in a result. The
 * system property {@code hushlink.vector=false} keeps the scalar kernels.
 */
public final class KernelChoice {
  /** Multiplications before the first race: about as long as the JIT then needs. */
  private static final long WORTHWHILE_WORK = 300_000_000;

  /** Multiplications between races. */
  private static final long WORK_FOR_EACH_RACE = 20_000_000;

  private static final int MAX_RACES = 2000;
  private static final long NEVER = Long.MAX_VALUE;

  /** Up to here, vector instructions gain less than calling them costs. */
  private static final int WIDEST_NARROW = 24;

  private static final Kernels NARROW = new NarrowKernels();
  private static final Kernels SCALAR = new ScalarKernels();

  // Both are read and written without locks: kernels have no state, and a lost count only delays.
  private static Kernels current = SCALAR;
  private static long workBeforeRace = WORTHWHILE_WORK;

  private static Supplier<Optional<Module>> vectorModule =
      () -> ModuleLayer.boot().findModule("jdk.incubator.vector");
  private static @Nullable Kernels challenger;
  private static int races;

  private KernelChoice() {}

  /** Lets an application supply the vector module in its own way, when it is first wanted. */
  public static synchronized void findVectorModuleWith(Supplier<Optional<Module>> finder) {
    vectorModule = finder;
  }

  static Kernels forWidth(int width) {
    return width > WIDEST_NARROW ? current : NARROW;
  }

  /** Notes that this many multiplications on rows of this length are about to be done. */
  static void expect(long work, int width) {
    if (width > WIDEST_NARROW && workBeforeRace != NEVER) {
      workBeforeRace -= work;
      if (workBeforeRace < 0) {
        workBeforeRace = WORK_FOR_EACH_RACE;
        race();
      }
    }
  }

  /** Returns the vector kernels, if the module is there. */
  static synchronized Optional<Kernels> loadVector() {
    Module vector = vectorModule.get().orElse(null);
    if (vector == null) {
      return Optional.empty();
    }
    try {
      KernelChoice.class.getModule().addReads(vector);
      Class<?> type = Class.forName("org.hushlink.internal.linalg.VectorKernels");
      return Optional.of(type.asSubclass(Kernels.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  private static synchronized void race() {
    if (races++ == 0 && !"false".equals(System.getProperty("hushlink.vector"))) {
      challenger = loadVector().orElse(null);
    }
    if (challenger == null || races > MAX_RACES) {
      workBeforeRace = NEVER;
    } else if (winsEveryKernel(challenger)) {
      current = challenger;
      workBeforeRace = NEVER;
    }
  }

  private static boolean winsEveryKernel(Kernels vector) {
    boolean wins = true;
    for (int kernel = 0; kernel < 3; kernel++) {
      // Uncompiled vector code loses by far more than this allowance for noise.
      wins &= time(vector, kernel) < 2 * time(SCALAR, kernel);
    }
    return wins;
  }

  /** Times one kernel over shapes that take each of its branches. */
  private static long time(Kernels kernels, int kernel) {
    int most = 12 * Kernels.TILE;
    double[][] rows = new double[most][most];
    double[][] out = new double[most][most];
    // The kernels skip weights of 0.
    Arrays.fill(rows[0], 1);
    long start = System.nanoTime();
    for (int width = Kernels.TILE; width <= most; width += Kernels.TILE) {
      for (int row = 0; row < width; row += Kernels.TILE) {
        int count = row % 11;
        if (kernel == 0) {
          kernels.addCombination(rows, rows[0], count, out[row], width);
        } else if (kernel == 1) {
          kernels.setInnerProducts(rows, 0, count, rows[0], out[row], width - count % 2);
        } else {
          kernels.addProducts(rows, rows, 0, count, out, row, row, width);
        }
      }
    }
    return System.nanoTime() - start;
  }
}
