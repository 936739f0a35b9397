package org.hushlink.network;

/**
 * A network holds a value that cannot be used, or lacks one that the request needs. The message
 * names the place, the value and the fix, and counts links from 1.
 */
public final class InvalidNetworkException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String key;

  /**
   * Describes one fault.
   *
   * @param key the network file's key for the value at fault, such as {@code maxPower}
   * @param message a whole sentence that can be shown as it is
   */
  public InvalidNetworkException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** Returns the network file's key for the value at fault, such as {@code maxPower}. */
  public String key() {
    return key;
  }
}
