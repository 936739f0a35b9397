package org.hushlink.network;

/** How transmitters with several antennas aim their beams. */
public enum Beamforming {
  /** The directions are chosen together with the powers. */
  BEST("best"),
  /** Maximum-ratio transmission: each beam is matched to its own user's channel. */
  MRT("mrt"),
  /** Zero forcing: each beam is orthogonal to the channels of the other users. */
  ZF("zf"),
  /** Regularised zero forcing, which lies between the other two. */
  RZF("rzf");

  private final String key;

  Beamforming(String key) {
    this.key = key;
  }

  /** Returns the name used in files and on the command line. */
  public String key() {
    return key;
  }
}
