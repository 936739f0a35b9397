package org.hushlink.io.table;

import org.hushlink.io.text.BadInputException;

/** A file or sheet holds only words. A workbook may have such sheets beside its data. */
public final class NoNumbersException extends BadInputException {
  private static final long serialVersionUID = 1;

  NoNumbersException(String message) {
    super(message);
  }
}
