package org.hushlink.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh: source <(hushlink completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompletionCommand implements Runnable {
  @ParentCommand Main main;

  @Override
  public void run() {
    main.terminal().out().print(AutoComplete.bash("hushlink", main.commandLine("")));
  }
}
