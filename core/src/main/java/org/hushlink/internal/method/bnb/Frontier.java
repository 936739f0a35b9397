package org.hushlink.internal.method.bnb;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The boxes that are still to be examined, highest bound first, within a memory cap. */
final class Frontier {
  private final PriorityQueue<Box> open =
      new PriorityQueue<>(Comparator.comparingDouble(box -> -box.bound));
  private final long capacity;

  /** The highest bound of the boxes that could not be split. */
  private double abandoned = Double.NEGATIVE_INFINITY;

  Frontier(int quantities, long bytes) {
    capacity = bytes / (16L * quantities + 96);
  }

  void add(Box box) {
    open.add(box);
  }

  /** Lets a box count in the bound for good, without ever handing it out. */
  void abandon(Box box) {
    abandoned = Math.max(abandoned, box.bound);
  }

  void clear() {
    open.clear();
    abandoned = Double.NEGATIVE_INFINITY;
  }

  boolean isFull() {
    return open.size() >= capacity;
  }

  /** Returns whether a box is left to examine that may reach a score. */
  boolean reaches(double score) {
    return !open.isEmpty() && open.element().bound >= score;
  }

  Box removeBest() {
    return open.remove();
  }

  /** Returns the highest bound of any box, or −∞ if there is none. */
  double bound() {
    return open.isEmpty() ? abandoned : Math.max(abandoned, open.element().bound);
  }
}
