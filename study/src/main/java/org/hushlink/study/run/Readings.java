package org.hushlink.study.run;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.Channels;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;

/**
 * How a study's files were read. The sentences name paths, so they stay out of its folder.
 *
 * @param doubts what may have been misread
 */
public record Readings(List<String> assumptions, List<String> doubts) {
  /** Opens the study's files, and says what it made of them. */
  public static Readings of(Plan plan) {
    List<String> assumptions = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    if (plan.channelFile().isPresent()) {
      try (Channels channels = plan.channelFile().get().open()) {
        Gains first = ChannelFile.read(channels, 1, 1).get(0);
        assumptions.addAll(channels.assumptions());
        doubts.addAll(channels.warnings(plan.scenarios().get(0).network(first, 1)));
      }
    }
    for (StudyMethod method : plan.methods()) {
      if (method.kind() == StudyMethod.Kind.FILE && plan.scenarios().size() > 1) {
        assumptions.add(
            "The file of "
                + SafeText.quote(method.name())
                + " has a row for each "
                + (plan.ownMethods().file(method).rowsPerTrial() == 1
                    ? "trial, which serves every case and sweep point."
                    : "network: by trial, then case, then sweep point."));
      }
    }
    return new Readings(List.copyOf(assumptions), List.copyOf(doubts));
  }
}
