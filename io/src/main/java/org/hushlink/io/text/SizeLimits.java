package org.hushlink.io.text;

/** Refuses sizes that a file declares before anything is allocated or unpacked for them. */
public final class SizeLimits {
  /** Real channel data shrinks a few times at most; only padding shrinks this much. */
  private static final long SUSPECT_RATIO = 100;

  /** The largest network takes 64 MB as complex numbers, however well it shrinks. */
  private static final long HARMLESS_BYTES = 80L << 20;

  private SizeLimits() {}

  /** Refuses to hold more than a third of the heap for one input. */
  public static void checkMemory(String source, double bytes) {
    long allowed = Math.min(Runtime.getRuntime().maxMemory() / 3, Integer.MAX_VALUE - 8);
    if (bytes > allowed) {
      throw new BadInputException(
          source
              + ": it needs more than the "
              + megabytes((double) allowed)
              + " of memory free for it; if the file is sound, save it as .npy, which is streamed,"
              + " or raise the heap, as in JAVA_OPTS=-Xmx8g");
    }
  }

  /** Refuses compressed data that declares a huge size for its length. */
  public static void checkExpansion(String source, double packedBytes, double declaredBytes) {
    if (declaredBytes > HARMLESS_BYTES && declaredBytes > SUSPECT_RATIO * packedBytes) {
      throw new BadInputException(
          source
              + ": it declares "
              + megabytes(declaredBytes)
              + " but stores only "
              + Numbers.count((long) packedBytes, "byte")
              + ", like a zip bomb or a false header; if the data are real, save them without"
              + " compression");
    }
  }

  private static String megabytes(double bytes) {
    return Numbers.text(Math.rint(bytes / (1 << 20))) + " MB";
  }
}
