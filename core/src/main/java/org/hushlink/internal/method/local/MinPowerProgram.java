package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** The program of {@link MinPower}: maximises −ln(transmit watts) above the floors. */
final class MinPowerProgram extends PowerProgram {
  private final double[] unitWatts;
  private double watts;

  MinPowerProgram(Workspace workspace, double[] powers, double floorMargin) {
    super(workspace, powers, 0);
    unitWatts = Arrays.copyOf(problem.constraints.unitWatts, Kernels.padded(links));
    double leastWatts = 0;
    for (int j = 0; j < links; j++) {
      double sinr = Math.max(problem.secrecyFloor[j], problem.sinrFloor[j]);
      leastWatts += sinr > 0 ? unitWatts[j] * sinr / problem.direct[j] : 0;
    }
    // A power also begins to matter where it costs as much as cannot be avoided.
    for (int j = 0; j < links; j++) {
      offset[j] = Math.min(offset[j], leastWatts / unitWatts[j]);
    }
    addFloors(floorMargin);
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    watts = 0;
    for (int j = 0; j < links; j++) {
      watts += unitWatts[j] * v[j];
    }
    return -Math.log(watts);
  }

  @Override
  void gradient(double[] out) {
    for (int j = 0; j < links; j++) {
      out[j] = -unitWatts[j] / watts;
    }
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    matrix.addSquare(unitWatts, -1 / (watts * watts));
  }
}
