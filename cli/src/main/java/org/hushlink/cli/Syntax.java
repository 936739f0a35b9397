package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Declares a command to picocli in code. Reading annotations would take longer than solving a small
 * network, so only commands that run for long use those.
 */
final class Syntax {
  private final CommandSpec spec;

  /** Takes the {@code Callable} that runs the command. */
  Syntax(Object command, String name, String description, String... footer) {
    spec = CommandSpec.wrapWithoutInspection(command).name(name);
    spec.usageMessage().description(description).footer(footer);
  }

  CommandSpec spec() {
    return spec;
  }

  static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).description(description).type(String.class);
  }

  Flag add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return new Flag(option);
  }

  /** Adds a flag that takes one word; the shell offers any {@code choices} after it. */
  Flag add(String name, String label, String description, String... choices) {
    OptionSpec.Builder builder = option(name, label, description);
    return add(choices.length == 0 ? builder : builder.completionCandidates(List.of(choices)));
  }

  /** Adds a flag that is on if it is given alone, and that {@code =false} turns off. */
  Flag addSwitch(String name, String description) {
    return add(OptionSpec.builder(name).type(Boolean.class).description(description));
  }

  Flag addJson() {
    return add(
        OptionSpec.builder("--json").description("Prints one line of JSON for each network."));
  }

  /** Makes the help list the flags from {@code first} to the latest apart, under a heading. */
  void group(Flag first, String heading) {
    List<OptionSpec> all = spec.options();
    List<OptionSpec> group = List.copyOf(all.subList(all.indexOf(first.option()), all.size()));
    spec.usageMessage()
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new Grouped(spec, group, heading));
  }

  private record Grouped(CommandSpec spec, List<OptionSpec> group, String heading)
      implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
      List<OptionSpec> others = new ArrayList<>(spec.options());
      others.removeAll(group);
      return help.optionListExcludingGroups(others)
          + help.createHeading(heading)
          + help.optionListExcludingGroups(group);
    }
  }
}
