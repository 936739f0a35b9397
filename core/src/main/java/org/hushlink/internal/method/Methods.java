package org.hushlink.internal.method;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hushlink.internal.method.bnb.Global;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.method.sca.PathFollowing;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LazyResult;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** Solves networks of single-antenna transmitters, by the method that the options name. */
public final class Methods {
  private Methods() {}

  /** Returns what the method finds. The request must have been checked. */
  public static Answer solve(
      Network network, Objective objective, Options options, Monitor monitor) {
    Problem problem = Problem.of(network);
    return switch (options.method()) {
      case NEWTON -> newton(problem, objective, options, monitor);
      case PATH_FOLLOWING -> PathFollowing.solve(problem, objective, options, monitor);
      case GLOBAL -> Global.solve(problem, objective, options, monitor);
    };
  }

  /** Under gain error the floors are not convex, so a local search for powers can fail. */
  private static Answer newton(
      Problem problem, Objective objective, Options options, Monitor monitor) {
    Answer answer = Newton.solve(problem, objective, options, monitor);
    return answer.status() == Status.NOT_FOUND && !problem.knowsUserGains()
        ? Global.decide(answer, problem, objective, options.tolerance(), monitor)
        : answer;
  }

  /** Returns the same as a result, which can also find the highest common floor. */
  public static Result result(Network network, Objective objective, Options options) {
    Monitor monitor = new Monitor(options);
    Answer answer = solve(network, objective, options, monitor);
    DoubleSupplier commonFloor = null;
    if (answer.allocation() == null && CommonFloor.appliesTo(network)) {
      Supplier<Monitor> timeLeft = monitor.remainder();
      commonFloor = () -> CommonFloor.of(network, timeLeft.get());
    }
    return new LazyResult(answer, objective, options.method(), monitor.iterations(), commonFloor);
  }
}
