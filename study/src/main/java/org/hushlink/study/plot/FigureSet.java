package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hushlink.io.document.Node;
import org.hushlink.solve.Objective;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyJson;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.SingleDraw;
import org.hushlink.study.trial.Trial;

/** The figures of one run: those that the study asks for, or else the usual ones. */
public final class FigureSet {
  private static final int MAX_FIGURES = 100;

  private final Plan plan;
  private final boolean asked;
  private final List<FigureRequest> requests = new ArrayList<>();

  /** The usual figures that would say nothing if every draw were feasible. */
  private final List<FigureRequest> onInfeasible = new ArrayList<>();

  /** Reads and checks the study's figures. */
  public FigureSet(Plan plan) {
    this.plan = plan;
    Optional<Node> listed = plan.source().find("figures");
    asked = listed.isPresent();
    if (listed.isEmpty()) {
      addUsual();
    } else if (listed.get().size() > MAX_FIGURES) {
      throw listed.get().badValue("a study draws at most " + MAX_FIGURES + " figures");
    } else {
      listed.get().items().forEach(keys -> requests.add(FigureRequest.read(plan, keys)));
    }
  }

  private void addUsual() {
    List<Treatment> cells = plan.cells();
    boolean oneUnit = !Quantity.baseUnit(Measure.VALUE, cells).isEmpty();
    boolean maximised = cells.stream().allMatch(Treatment::maximised);
    if (oneUnit) {
      add(Map.of("y", "value"));
    }
    if (oneUnit && maximised) {
      onInfeasible.add(add(Map.of("y", "value", "draws", "all")));
    }
    onInfeasible.add(add(Map.of("y", "feasibleShare")));
    if (oneUnit && plan.sweep().axes().isEmpty() && plan.trials() > 1) {
      add(Map.of("kind", "cdf"));
    }
    List<Objective> sums = List.of(Objective.SUM_SECRECY, Objective.SUM_RATE);
    if (!cells.stream()
        .allMatch(cell -> sums.contains(cell.objective()) && !plan.scenario(cell).weighted())) {
      add(Map.of("y", "sumSecrecyRate"));
    }
    if (cells.stream().anyMatch(Treatment::maximised)) {
      add(Map.of("y", "transmitPower"));
    }
    add(Map.of("y", "consumedPower"));
    addFor(SingleDraw::iterates, "iterations", "iterations");
    // Beside a baseline's shortfall, a solver's would be too small to see.
    plan.referenceMethod()
        .ifPresent(
            index -> {
              StudyMethod reference = plan.methods().get(index);
              addFor(
                  method -> !method.isBaseline() && !method.equals(reference),
                  "shortfall",
                  "shortfall");
              addFor(StudyMethod::isBaseline, "shortfall", "baseline-shortfall");
            });
  }

  private void addFor(Predicate<StudyMethod> shown, String quantity, String name) {
    List<String> methods = plan.methods().stream().filter(shown).map(StudyMethod::name).toList();
    if (!methods.isEmpty()) {
      add(Map.of("y", quantity, "methods", methods, "name", name));
    }
  }

  private FigureRequest add(Map<String, ?> keys) {
    FigureRequest request = FigureRequest.read(plan, StudyJson.node(keys, plan.source().name()));
    requests.add(request);
    return request;
  }

  /** Shows every figure the next trial. */
  public void add(Trial trial) {
    boolean common = trial.isCommon(plan);
    requests.forEach(request -> request.plot().add(trial, common));
  }

  /** Returns whether the study names its figures, so that the user would miss one. */
  public boolean asked() {
    return asked;
  }

  /** Returns the figures that are worth drawing. */
  public List<FigureRequest> requests(Summary summary) {
    boolean infeasible =
        summary.cells().stream().anyMatch(cell -> cell.feasible() < summary.trials());
    return requests.stream()
        .filter(request -> infeasible || !onInfeasible.contains(request))
        .toList();
  }
}
