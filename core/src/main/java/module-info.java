/**
 * Chooses transmit powers for secrecy and energy efficiency. Start at {@link
 * org.hushlink.Hushlink}.
 */
@org.jspecify.annotations.NullMarked
module org.hushlink.core {
  requires static org.jspecify;

  exports org.hushlink;
  exports org.hushlink.network;
  exports org.hushlink.solve;
}
