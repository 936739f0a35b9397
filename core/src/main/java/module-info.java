/**
 * Chooses transmit powers for secrecy and energy efficiency. Start at {@link
 * org.hushlink.Hushlink}.
 */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The command line is compiled later.
module org.hushlink.core {
  requires static org.jspecify;

  exports org.hushlink;
  exports org.hushlink.network;
  exports org.hushlink.solve;
  exports org.hushlink.internal.linalg to
      org.hushlink.cli;
}
