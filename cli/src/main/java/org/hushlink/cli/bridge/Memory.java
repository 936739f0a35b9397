package org.hushlink.cli.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;

/** Doubles under one run of addresses, held in pages because a buffer ends at 2 GB. */
final class Memory {
  /** The distance between the starts of two pages. A page may be shorter. */
  static final int PAGE = 1 << 27;

  private final List<DoubleBuffer> pages = new ArrayList<>();

  /** Keeps the first {@code kept} pages, and puts these after them. */
  void replacePages(int kept, ByteBuffer... more) {
    pages.subList(kept, pages.size()).clear();
    for (ByteBuffer page : more) {
      pages.add(page.order(ByteOrder.nativeOrder()).asDoubleBuffer());
    }
  }

  double get(long address) {
    return pages.get((int) (address / PAGE)).get((int) (address % PAGE));
  }

  void read(long address, int count, double[] target, int offset) {
    for (int done = 0; done < count; ) {
      int start = (int) ((address + done) % PAGE);
      int now = Math.min(count - done, PAGE - start);
      pages.get((int) ((address + done) / PAGE)).get(start, target, offset + done, now);
      done += now;
    }
  }

  void write(long address, double[] values) {
    for (int done = 0; done < values.length; ) {
      int start = (int) ((address + done) % PAGE);
      int now = Math.min(values.length - done, PAGE - start);
      pages.get((int) ((address + done) / PAGE)).put(start, values, done, now);
      done += now;
    }
  }
}
