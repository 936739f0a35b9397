package org.hushlink.cli;

import java.util.function.Consumer;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Progress;

/** Shows on the status line how a long solve's value and bound close in on each other. */
final class GapDisplay implements Consumer<Progress> {
  private final Terminal terminal;
  private final Objective objective;
  private final long start = System.nanoTime();

  GapDisplay(Terminal terminal, Objective objective) {
    this.terminal = terminal;
    this.objective = objective;
  }

  @Override
  public void accept(Progress progress) {
    if (!terminal.isStatusDue()) {
      return;
    }
    StringBuilder line =
        new StringBuilder(ProgressBar.clock((double) (System.nanoTime() - start) / 1e9));
    double value = progress.value().orElse(Double.NaN);
    double bound = progress.bound().orElse(Double.NaN);
    line.append(Double.isNaN(value) ? "  " + progress.stage() : "  best " + Figures.value(value));
    if (Double.isFinite(bound)) {
      line.append("  bound ").append(Figures.bound(bound, objective));
      line.append(value > 0 ? "  gap " + Figures.percent(Math.abs(bound / value - 1)) : "");
    }
    terminal.status(line.append("  step ").append(progress.iteration()).toString());
  }
}
