package org.hushlink.internal.method.beam;

import org.hushlink.internal.linalg.SymmetricMatrix;

/** A user or an eavesdropper: the SINR at which it hears links, as a function of the beams. */
interface Receiver {
  /** Works out the SINRs under these beams, at which all later answers are taken. */
  void listen(Beams beams);

  /** Returns the SINR of a link that it listens to. */
  double sinr(int link);

  /** Returns the derivatives of the SINRs in these variables. They follow {@link #listen}. */
  Derivatives derivatives(BeamVariables variables);

  /**
   * Returns vectors u for which Σ |uᴴ dv|² is about the relative change that a step dv of one
   * stream makes in what is heard, where that is more than the stream's own power shows.
   */
  double[][] sensitiveDirections(int stream);

  /** The derivatives of a receiver's SINRs. */
  interface Derivatives {
    /** Adds the gradient of a link's SINR to a vector of zeros. */
    void gradient(int link, double[] out);

    /** Adds weight × the Hessian of a link's SINR, after its gradient at the same beams. */
    void addHessian(int link, double weight, SymmetricMatrix matrix);
  }
}
