package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The derivatives of the SINRs at the users, or at one eavesdropper. Several constraints share each
 * SINR, so a gradient is worked out once, and a Hessian is added once with the sum of their
 * weights.
 */
final class SinrTerms {
  /** The step of a forward difference, in variables that are of size 1. */
  private static final double STEP = 1e-7;

  private final BeamVariables variables;
  private final Receiver.Derivatives[] derivatives;
  private final double[][] gradients;
  private final boolean[] known;
  private final double[] weights;

  /** Takes each link's derivatives. */
  SinrTerms(BeamVariables variables, Receiver.Derivatives[] derivatives) {
    this.variables = variables;
    this.derivatives = derivatives;
    gradients = new double[derivatives.length][];
    Arrays.setAll(gradients, i -> variables.newVector());
    known = new boolean[derivatives.length];
    weights = new double[derivatives.length];
  }

  /** Forgets the gradients, since the beams have moved. */
  void forget() {
    Arrays.fill(known, false);
  }

  double[] gradient(int link) {
    if (!known[link]) {
      Arrays.fill(gradients[link], 0);
      derivatives[link].gradient(link, gradients[link]);
      known[link] = true;
    }
    return gradients[link];
  }

  /** Notes weight × the Hessian of a link's SINR, whose gradient has been asked for. */
  void bend(int link, double weight) {
    weights[link] += weight;
  }

  /** Adds the Hessians that were noted, and forgets them. */
  void addBends(SymmetricMatrix matrix) {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        derivatives[i].addHessian(i, weights[i], matrix);
      }
    }
    Arrays.fill(weights, 0);
  }

  /**
   * Does the same by differences of the gradients, at one evaluation for each variable.
   *
   * @param twin a receiver like this one, which is free to move
   */
  void addBendsByDifferences(Receiver twin, double[] point, SymmetricMatrix matrix) {
    double[] here = variables.newVector();
    for (int i = 0; i < weights.length; i++) {
      Kernels.addScaled(gradients[i], weights[i], here, here.length);
    }
    twin.listen(variables.beams(point));
    Receiver.Derivatives moved = twin.derivatives(variables);
    double[] near = point.clone();
    for (int j = 0; j < variables.count(); j++) {
      near[j] += STEP;
      Beams beams = variables.beams(near);
      near[j] = point[j];
      twin.listen(beams);
      variables.differentiate(beams);
      double[] change = ComplexVectors.scaled(here, -1);
      for (int i = 0; i < weights.length; i++) {
        double[] gradient = variables.newVector();
        moved.gradient(i, gradient);
        Kernels.addScaled(gradient, weights[i], change, change.length);
      }
      double[] row = matrix.upperRow(j);
      for (int k = j; k < variables.count(); k++) {
        row[k] += change[k] / STEP;
      }
    }
    variables.differentiate(variables.beams(point));
    Arrays.fill(weights, 0);
  }
}
