package org.hushlink.internal.linalg;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Moves from the scalar kernels to the vector ones once there is enough work to pay for them.
 *
 * <p>Vector code is far slower than scalar code until the JIT has compiled it. So a short-lived
 * daemon thread loads and exercises it, and puts it in use only when it wins a race against the
 * scalar kernels. Both give the same bits, so the moment of the change cannot show in a result. The
 * system property {@code hushlink.vector=false} keeps the scalar kernels.
 */
final class KernelChoice {
  /** Multiplications that the scalar kernels do in a few hundredths of a second. */
  private static final long WORTHWHILE_WORK = 3_000_000;

  private static final long PATIENCE_NANOS = 60_000_000_000L;

  /** Up to here, vector instructions gain less than calling them costs. */
  private static final int WIDEST_NARROW = 24;

  private static final Kernels NARROW = new NarrowKernels();
  private static final Kernels SCALAR = new ScalarKernels();
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  // Both are read and written without locks: kernels have no state, and a lost count only delays.
  private static Kernels current = SCALAR;
  private static long work;

  private KernelChoice() {}

  static Kernels forWidth(int width) {
    return width > WIDEST_NARROW ? current : NARROW;
  }

  /** Notes that this many outer products of rows of this length are about to be added. */
  static void expect(int products, int width) {
    if (width <= WIDEST_NARROW) {
      return;
    }
    if (work < WORTHWHILE_WORK) {
      work += (long) products * width * width;
    } else if (!STARTED.get() && STARTED.compareAndSet(false, true)) {
      Thread thread = new Thread(KernelChoice::race, "hushlink-vector-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns the vector kernels, if this JVM has the incubating module or lets us load it. */
  static Optional<Kernels> loadVector() {
    try {
      String name = "jdk.incubator.vector";
      Module vector = ModuleLayer.boot().findModule(name).orElse(null);
      if (vector == null) {
        // A jar cannot ask for --add-modules, but its manifest can export this loader to us.
        Class<?> modules = Class.forName("jdk.internal.module.Modules");
        vector = (Module) modules.getMethod("loadModule", String.class).invoke(null, name);
      }
      KernelChoice.class.getModule().addReads(vector);
      Class<?> type = Class.forName("org.hushlink.internal.linalg.VectorKernels");
      return Optional.of(type.asSubclass(Kernels.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError | RuntimeException unavailable) {
      return Optional.empty();
    }
  }

  private static void race() {
    if ("false".equals(System.getProperty("hushlink.vector"))) {
      return;
    }
    Kernels vector = loadVector().orElse(null);
    long start = System.nanoTime();
    while (vector != null && System.nanoTime() - start < PATIENCE_NANOS) {
      if (winsEveryKernel(vector)) {
        current = vector;
        return;
      }
      // Leaves the core to the JIT, the more the longer it takes.
      LockSupport.parkNanos((System.nanoTime() - start) / 100);
    }
  }

  private static boolean winsEveryKernel(Kernels vector) {
    boolean wins = true;
    for (int kernel = 0; kernel < 2; kernel++) {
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
    long start = System.nanoTime();
    for (int width = Kernels.TILE; width <= most; width += Kernels.TILE) {
      for (int row = 0; row < width; row += Kernels.TILE) {
        int count = row % 11;
        if (kernel == 0) {
          kernels.addCombination(rows, rows[0], count, out[row], width);
        } else {
          kernels.addProducts(rows, rows, 0, count, out, row, row, width);
        }
      }
    }
    return System.nanoTime() - start;
  }
}
