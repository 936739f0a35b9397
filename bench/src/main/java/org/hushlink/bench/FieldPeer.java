package org.hushlink.bench;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.solve.Objective;

/**
 * WMMSE for a sum, or the fixed point for max-min, from bench/peers/field.c. Both ignore the
 * eavesdropper.
 */
final class FieldPeer extends Side {
  private static final Path GAINS = Solver.BUILT.resolve("field-gains.bin");
  private static final Path POWERS = Solver.BUILT.resolve("field-powers.bin");

  private final Workload workload;

  FieldPeer(Workload workload) throws IOException {
    super(start(workload));
    this.workload = workload;
  }

  private static Contestant start(Workload workload) throws IOException {
    try (DoubleFile users = new DoubleFile(GAINS);
        DoubleFile unread = new DoubleFile(Solver.BUILT.resolve("field-eavesdropper.bin"))) {
      workload.writeGains(users, unread);
    }
    return new Contestant(
        List.of(
            Solver.BUILT.resolve("field").toString(),
            workload.objective() == Objective.SUM_SECRECY ? "wmmse" : "fixed-point",
            "" + workload.links(),
            "" + workload.count(),
            GAINS.toString(),
            POWERS.toString()));
  }

  @Override
  double turn(double leastSeconds) throws IOException {
    contestant.send("" + leastSeconds);
    return contestant.receive()[0];
  }

  /** Returns what its powers achieve in the workload's networks, eavesdropper included. */
  double meanValue() throws IOException {
    DoubleBuffer all = DoubleFile.read(POWERS);
    double[] powers = new double[workload.links()];
    double sum = 0;
    for (int k = 0; k < workload.count(); k++) {
      all.get(powers);
      sum +=
          Hushlink.evaluate(workload.network(workload.gains(k)), powers)
              .value(workload.objective());
    }
    return sum / workload.count();
  }
}
