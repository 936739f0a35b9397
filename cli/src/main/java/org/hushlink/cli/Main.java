package org.hushlink.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.Spelling;
import org.hushlink.network.InvalidNetworkException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns every failure into one line and an exit code. */
@Command(
    name = "hushlink",
    description =
        "Chooses transmit powers in an interference network so that an eavesdropper learns least,"
            + " at the least energy.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%n",
    footer = {
      "Exit codes: 0 done; 1 a failure of Hushlink or the system; 2 bad input or usage;",
      "            3 a single network has no allocation; 130 a batch or study was stopped."
    })
public final class Main implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_ALLOCATION = 3;
  static final int INTERRUPTED = 130;

  /** Only the command that is asked for is made, since reading its annotations takes time. */
  private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS =
      List.of(
          command("solve", () -> new SolveCommand()),
          command("evaluate", () -> new EvaluateCommand()),
          command("study", () -> new StudyCommand()),
          command("generate", () -> new GenerateCommand()),
          command("reproduce", () -> new ReproduceCommand()),
          command("completion", () -> new CompletionCommand()));

  private final Terminal terminal;
  private final StopSignal stopSignal = new StopSignal();

  Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    // picocli would load these classes for conversions that no flag needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminal::isErrorAScreen);
    System.exit(new Main(terminal).run(arguments));
  }

  private static Map.Entry<String, Supplier<Object>> command(String name, Supplier<Object> maker) {
    return Map.entry(name, maker);
  }

  Terminal terminal() {
    return terminal;
  }

  StopSignal stopSignal() {
    return stopSignal;
  }

  int run(String... arguments) {
    int code;
    try {
      code = commandLine(arguments.length == 0 ? "" : arguments[0]).execute(arguments);
      terminal.flush();
    } catch (IOException | OutOfMemoryError e) {
      code = fail(e);
    }
    stopSignal.finish(code);
    return code;
  }

  /** Returns the parser for one command, or for all if none has that name. */
  CommandLine commandLine(String name) {
    boolean known = false;
    for (Map.Entry<String, Supplier<Object>> command : COMMANDS) {
      known |= command.getKey().equals(name);
    }
    CommandLine line = new CommandLine(this);
    for (Map.Entry<String, Supplier<Object>> command : COMMANDS) {
      if (!known || command.getKey().equals(name)) {
        line.addSubcommand(command.getValue().get());
      }
    }
    if (!known) {
      line.addSubcommand(new CommandLine.HelpCommand());
    }
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, arguments) -> misuse(e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e));
  }

  @Override
  public Integer call() {
    commandLine("").usage(terminal.err());
    return BAD_INPUT;
  }

  private int misuse(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      message = unknown(unmatched.getUnmatched().get(0), command);
    }
    terminal.error(message);
    terminal.err().println("See " + command.qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static String unknown(String word, CommandSpec command) {
    String quoted = SafeText.quote(word);
    if (word.startsWith("-")) {
      return "unknown option "
          + quoted
          + Spelling.closest(word.split("=", 2)[0], command.optionsMap().keySet())
              .map(meant -> "; did you mean " + meant + "?")
              .orElse("");
    }
    return command.parent() == null
        ? "unknown command " + quoted + "; " + Spelling.advice(word, command.subcommands().keySet())
        : "unexpected argument "
            + quoted
            + "; write a value without spaces, as in -90dBm, or quote it";
  }

  private int fail(Throwable thrown) {
    Throwable e = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
    String message = e == null ? "" : String.valueOf(e.getMessage());
    try {
      terminal.flush();
    } catch (IOException closed) {
      // Whoever read the results has left, as head does; there is nobody to tell.
      if (message.contains("Broken pipe")) {
        return FAILED;
      }
    }
    if (e instanceof BadInputException || e instanceof InvalidNetworkException) {
      terminal.error(message);
      return BAD_INPUT;
    }
    if (e instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
      terminal.error("out of memory; use fewer --threads or a larger heap, as in JAVA_OPTS=-Xmx8g");
    } else if (!(e instanceof IOException)) {
      terminal.error("a fault in Hushlink; please report it with the input and the lines below");
      thrown.printStackTrace(terminal.err());
    } else if (!message.contains("Broken pipe")) {
      terminal.error(message);
    }
    return FAILED;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"hushlink " + (version == null ? "(not packaged)" : version)};
    }
  }
}
