package org.hushlink.study.paper;

import java.util.List;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.stats.Summary;

/** A finished experiment, with its claims tested. */
record Finding(Experiment experiment, Summary summary, List<Claim> claims) {
  Plan plan() {
    return summary.plan();
  }
}
