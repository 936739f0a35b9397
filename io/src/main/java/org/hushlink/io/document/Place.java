package org.hushlink.io.document;

import java.io.Serializable;

/**
 * Where a value stands.
 *
 * @param source a file or a flag
 * @param line counted from 1; 0 if there are no lines
 * @param column counted from 1; 0 if it is not known
 * @param name what messages call the value
 */
record Place(String source, long line, int column, String name) implements Serializable {
  Place item(int index) {
    return new Place(source, line, 0, itemName(name, index));
  }

  static String itemName(String listName, int index) {
    return "item " + (index + 1) + " of " + listName;
  }

  String position() {
    return source + (line > 0 ? ", line " + line : "") + (column > 0 ? ", column " + column : "");
  }
}
