package org.hushlink.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.Spelling;
import org.hushlink.network.InvalidNetworkException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns every failure into one line and an exit code. */
public final class Main implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_ALLOCATION = 3;
  static final int INTERRUPTED = 130;

  private static final List<String> COMMANDS =
      List.of("solve", "evaluate", "study", "plot", "generate", "reproduce", "completion", "serve");

  private final Terminal terminal;
  private final StopSignal stopSignal = new StopSignal();
  private final Handlers handlers = new Handlers();

  Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    // picocli would load these classes for conversions that no flag needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    VectorModule.offer();
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminal::isErrorAScreen);
    System.exit(new Main(terminal).run(arguments));
  }

  Terminal terminal() {
    return terminal;
  }

  StopSignal stopSignal() {
    return stopSignal;
  }

  int run(String... arguments) {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      return arguments.length > 1 ? run(arguments[1], "--help") : run("--help");
    }
    int code = DONE;
    try {
      code = commandLine(arguments.length == 0 ? "" : arguments[0]).execute(arguments);
      terminal.flush();
    } catch (IOException | OutOfMemoryError e) {
      code = code == FAILED ? code : fail(e);
    }
    stopSignal.finish(code);
    return code;
  }

  /** Returns the parser for one command, or for all if none has that name. */
  CommandLine commandLine(String name) {
    CommandLine line = new CommandLine(root());
    // Making a command takes time, so the others are left out.
    for (String command : COMMANDS.contains(name) ? List.of(name) : COMMANDS) {
      line.addSubcommand(command, command(command));
    }
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(handlers)
        .setExecutionExceptionHandler(handlers);
  }

  private CommandSpec root() {
    Syntax syntax =
        new Syntax(
            this,
            "hushlink",
            "Chooses transmit powers in an interference network so that an eavesdropper learns"
                + " least, at the least energy.",
            "Exit codes: 0 done; 1 a failure of Hushlink or the system; 2 bad input or usage;",
            "            3 a single network has no allocation; 130 a batch or study was stopped.");
    syntax.add(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .description("Prints this help.")
            .scopeType(ScopeType.INHERIT));
    syntax.add(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Prints the version.")
            .scopeType(ScopeType.INHERIT));
    CommandSpec spec = syntax.spec().scopeType(ScopeType.INHERIT).versionProvider(handlers);
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100).footerHeading("%n");
    return spec;
  }

  private Object command(String name) {
    return switch (name) {
      case "solve" -> SolveCommand.spec(this);
      case "evaluate" -> EvaluateCommand.spec(this);
      case "study" -> new StudyCommand();
      case "plot" -> new PlotCommand();
      case "generate" -> new GenerateCommand();
      case "serve" -> new ServeCommand();
      case "reproduce" -> new ReproduceCommand();
      default -> new CompletionCommand();
    };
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
            + "; name one file, and write a value without spaces, as in -90dBm, or quote it";
  }

  private int fail(Throwable thrown) {
    Throwable e = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
    String message = e == null ? "" : String.valueOf(e.getMessage());
    // Whoever read the results has left, as head does; there is nobody to tell.
    if (e instanceof IOException && message.contains("Broken pipe")) {
      return FAILED;
    }
    if (e instanceof BadInputException || e instanceof InvalidNetworkException) {
      terminal.error(message);
      return BAD_INPUT;
    }
    if (e instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
      terminal.error("out of memory; use fewer --threads or a larger heap, as in JAVA_OPTS=-Xmx8g");
    } else if (e instanceof IOException) {
      terminal.error(message);
    } else {
      terminal.error("a fault in Hushlink; please report it with the input and the lines below");
      thrown.printStackTrace(terminal.err());
    }
    return FAILED;
  }

  /** Lambdas in its place would keep picocli's old class files out of the class-data archive. */
  private final class Handlers
      implements CommandLine.IParameterExceptionHandler,
          CommandLine.IExecutionExceptionHandler,
          CommandLine.IVersionProvider {
    @Override
    public int handleParseException(ParameterException e, String[] arguments) {
      return misuse(e);
    }

    @Override
    public int handleExecutionException(
        Exception e, CommandLine line, CommandLine.ParseResult parsed) {
      return fail(e);
    }

    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"hushlink " + (version == null ? "(not packaged)" : version)};
    }
  }
}
