package org.hushlink.io.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.jspecify.annotations.Nullable;

/** Turns a parser's events into nodes, within the limits on depth and size. */
final class TreeBuilder {
  /** The characters that a parser may hold for one key, value or run of comments. */
  static final int LONGEST_VALUE = 4 << 20;

  private static final int MAX_DEPTH = 32;

  /** A plain number in a list costs 1. The largest network has 4.2 million of them. */
  private static final long BUDGET = 10_000_000;

  /** Any other value takes about this many times the memory. */
  private static final int NODE_COST = 20;

  private static final String MERGE_KEY = "<<";

  private final String source;
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Node root;
  private long spent;
  private long line;
  private int column;

  /** A mapping or list whose end has not come yet. */
  private static final class Open {
    final Place place;
    final @Nullable Map<String, Node> entries;
    final List<Node> items = new ArrayList<>();
    double[] numbers = new double[16];
    int numberCount;
    @Nullable Place key;

    Open(Place place, boolean mapping) {
      this.place = place;
      entries = mapping ? new LinkedHashMap<>() : null;
    }
  }

  TreeBuilder(String source) {
    this.source = source;
  }

  /** Sets the position of the next event. */
  void at(long line, int column) {
    this.line = line;
    this.column = column;
  }

  boolean expectsKey() {
    Open parent = open.peek();
    return parent != null && parent.entries != null && parent.key == null;
  }

  boolean inList() {
    Open parent = open.peek();
    return parent != null && parent.entries == null;
  }

  void key(String text) {
    Open parent = open.element();
    String key = Numbers.tidy(text);
    if (parent.entries != null && parent.entries.containsKey(key)) {
      throw fault("the key " + SafeText.quote(key) + " stands twice; keep one");
    }
    parent.key = new Place(source, line, column, key);
  }

  void number(double value) {
    Open parent = open.peek();
    if (parent == null || parent.entries != null || !parent.items.isEmpty()) {
      value(value);
      return;
    }
    spend(1);
    if (parent.numberCount == parent.numbers.length) {
      parent.numbers = Arrays.copyOf(parent.numbers, 2 * parent.numberCount);
    }
    parent.numbers[parent.numberCount++] = value;
  }

  Node value(@Nullable Object content) {
    return add(new Node(nextPlace(), content));
  }

  void start(boolean mapping) {
    checkDepth(open.size() + 1);
    open.push(new Open(nextPlace(), mapping));
  }

  Node end() {
    Open done = open.pop();
    if (done.entries != null) {
      merge(done.entries);
      return add(new Node(done.place, done.entries));
    }
    return add(new Node(done.place, done.numberCount > 0 ? packed(done) : done.items));
  }

  /** Adds an earlier node again, at the cost of a copy. */
  void alias(Node node) {
    charge(node, open.size());
    add(node);
  }

  Node root() {
    if (root == null || root.isNull()) {
      throw new BadInputException(source + ": it is empty");
    }
    return root;
  }

  BadInputException fault(String sentence) {
    return new BadInputException(
        new Place(source, line, column, "").position() + ": " + SafeText.terminal(sentence));
  }

  BadInputException tooLong() {
    return fault(
        "a key, value or comment from here on is too long; check the quotes, and write gains as"
            + " lists of numbers or in an array file");
  }

  private Place nextPlace() {
    Open parent = open.peek();
    if (parent == null) {
      return new Place(source, line, 0, "the document");
    }
    if (parent.key != null) {
      return parent.key;
    }
    int index = parent.items.size() + parent.numberCount;
    return new Place(source, line, column, Place.itemName(parent.place.name(), index));
  }

  private Node add(Node node) {
    spend(NODE_COST);
    Open parent = open.peek();
    if (parent == null) {
      if (root != null && !node.isNull()) {
        throw node.fault("a second document starts here; a batch goes in a .jsonl file");
      }
      root = root == null ? node : root;
    } else if (parent.entries == null) {
      if (parent.numberCount > 0) {
        spend((long) NODE_COST * parent.numberCount);
        parent.items.addAll(new Node(parent.place, packed(parent)).items());
        parent.numberCount = 0;
      }
      parent.items.add(node);
    } else if (parent.key == null) {
      throw fault("a key must be a plain word");
    } else {
      parent.entries.put(parent.key.name(), node);
      parent.key = null;
    }
    return node;
  }

  private static double[] packed(Open list) {
    return Arrays.copyOf(list.numbers, list.numberCount);
  }

  private static void merge(Map<String, Node> entries) {
    Node bases = entries.remove(MERGE_KEY);
    if (bases != null) {
      for (Node base : bases.items()) {
        base.entries().forEach(entries::putIfAbsent);
      }
    }
  }

  private void charge(Node node, int depth) {
    spend(NODE_COST);
    if (node.isMapping() || node.isList()) {
      checkDepth(depth + 1);
      if (node.holdsPlainNumbers()) {
        spend(node.size());
        return;
      }
      for (Node child : node.isList() ? node.items() : node.entries().values()) {
        charge(child, depth + 1);
      }
    }
  }

  private void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw fault("it is nested more than " + MAX_DEPTH + " levels deep, which is the limit");
    }
  }

  private void spend(long cost) {
    spent += cost;
    if (spent > BUDGET) {
      throw fault(
          "the document holds too many values, counting each alias as a copy; write large gains"
              + " as plain numbers for at most 2000 links, or keep them in an array file");
    }
  }
}
