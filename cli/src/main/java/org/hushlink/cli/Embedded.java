package org.hushlink.cli;

import java.nio.ByteBuffer;
import org.hushlink.cli.bridge.Session;
import org.hushlink.cli.bridge.StudyCall;

/** Where the Python package enters, as the command line does at {@link Main}. Not an API. */
public final class Embedded {
  static {
    VectorModule.offer();
  }

  private Embedded() {}

  /** Opens a session for one thread's calls of solve and evaluate. */
  public static Session session(ByteBuffer shared) {
    return new Session(shared, Assumptions::sentences);
  }

  /** Starts the work on a study. */
  public static StudyCall study(ByteBuffer request) {
    return new StudyCall(request);
  }
}
