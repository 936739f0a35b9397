package org.hushlink.cli;

import java.io.IOException;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.InvalidStudyException;
import org.hushlink.study.RunOptions;
import org.jspecify.annotations.Nullable;

/** Runs a call of the study library under a progress bar, and lets Ctrl-C stop it. */
final class StudyJob {
  static final String RESUMES =
      "Stopped; the finished trials are kept, and the same command resumes.";

  /** The call. It returns what is to be printed. */
  interface Work {
    String run(RunOptions.Builder options) throws IOException;
  }

  private final Main main;
  private final String label;
  private final String whenStopped;
  private @Nullable ProgressBar bar;
  private long shown;

  StudyJob(Main main, String label, String whenStopped) {
    this.main = main;
    this.label = label;
    this.whenStopped = whenStopped;
  }

  /** Returns the exit code. */
  int run(Work work) throws IOException {
    String report;
    StopSignal.Interruption interruption = main.stopSignal().interruptThisThread();
    try (interruption) {
      report = work.run(RunOptions.builder().progress(this::show));
    } catch (IOException | InvalidStudyException e) {
      // An interrupt closes whichever file is being read or written, so it shows in many ways.
      if (main.stopSignal().isRaised()) {
        main.terminal().err().println(whenStopped);
        return Main.INTERRUPTED;
      }
      if (e instanceof InvalidStudyException) {
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
      throw e;
    } finally {
      main.terminal().clearStatus();
    }
    main.terminal().print(report);
    return Main.DONE;
  }

  private void show(long done, long total) {
    if (bar == null) {
      bar = main.terminal().progress(label, total);
      bar.skip(done);
    } else {
      bar.advance(done - shown);
    }
    shown = done;
  }
}
