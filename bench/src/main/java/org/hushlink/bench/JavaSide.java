package org.hushlink.bench;

import java.io.IOException;
import org.hushlink.solve.Method;

/** Hushlink as one side of a comparison, through a {@link JavaWorker}. */
final class JavaSide extends Side {
  /** The mean value in the last turn. A network without an allocation counts as 0. */
  double meanValue;

  /** The share of networks whose status was optimal, infeasible or no-secrecy in the last turn. */
  double provedShare;

  /** Starts today's library. */
  JavaSide() throws IOException {
    this(System.getProperty("java.class.path"));
  }

  JavaSide(String classPath) throws IOException {
    super(new Contestant(Contestant.javaCommand(classPath, JavaWorker.class)));
  }

  /** Hands over a workload and starts warming up on it; {@link #awaitWarm} must follow. */
  void load(Workload workload, Method method, double warmUpSeconds) throws IOException {
    seconds = Double.POSITIVE_INFINITY;
    String problem = String.join(" ", workload.arguments());
    contestant.send("load " + warmUpSeconds + " " + method.name() + " " + problem);
  }

  void awaitWarm() throws IOException {
    contestant.receive();
  }

  @Override
  double turn(double leastSeconds) throws IOException {
    contestant.send("solve " + leastSeconds);
    double[] answer = contestant.receive();
    meanValue = answer[1];
    provedShare = answer[2];
    return answer[0];
  }

  /** Returns the time to build one Network from its gains, which the turns leave out. */
  double buildingSeconds() throws IOException {
    contestant.send("build 0.1");
    return contestant.receive()[0];
  }
}
