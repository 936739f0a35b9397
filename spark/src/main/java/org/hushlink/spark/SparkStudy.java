package org.hushlink.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StoredStudy;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plot.FigureSet;
import org.hushlink.study.report.Digits;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.run.Engine;
import org.hushlink.study.run.Ledger;
import org.hushlink.study.run.Readings;
import org.hushlink.study.run.StudyRun;
import org.hushlink.study.stats.Summary;

/** The driver: {@code spark-submit hushlink-spark.jar STUDY --out DIR}. */
public final class SparkStudy {
  private SparkStudy() {}

  /** Runs a study. The exit code is 2 for bad input and 1 for any other failure. */
  public static void main(String[] words) {
    int code = run(System.out, System.err, words);
    if (code != 0) {
      System.exit(code); // YARN takes any call of exit for a failure.
    }
  }

  static int run(PrintStream out, PrintStream err, String... words) {
    if (List.of(words).contains("--help") || List.of(words).contains("-h")) {
      out.print(Arguments.USAGE);
      return 0;
    }
    try {
      Arguments arguments = Arguments.parse(words);
      Plan plan = arguments.plan();
      StudyRun.rehearse(plan);
      Readings.of(plan).assumptions().forEach(line -> out.println(SafeText.terminal(line)));
      SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "Hushlink " + plan.title());
      try (JavaSparkContext spark = new JavaSparkContext(conf)) {
        Costs costs = new Costs();
        StudyRun run = complete(spark, plan, arguments, costs, new ProgressLines(err));
        costs.describe(spark.defaultParallelism()).ifPresent(err::println);
        Summary summary = run.summary();
        run.warnings().forEach(warning -> err.println("warning: " + warning));
        out.println(
            Digits.count(summary.trials())
                + " trials, "
                + Digits.count(summary.commonTrials())
                + " of them feasible in every case and at every sweep point.");
        out.println("Report: " + new Path(arguments.folder(plan), StudyReport.PAGE));
      }
      return 0;
    } catch (BadInputException | IOException | UncheckedIOException e) {
      Throwable fault = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
      err.println("error: " + SafeText.terminal(fault == null ? "" : "" + fault.getMessage()));
      return e instanceof BadInputException ? 2 : 1;
    }
  }

  private static StudyRun complete(
      JavaSparkContext spark, Plan plan, Arguments arguments, Costs costs, Ledger.Observer progress)
      throws IOException {
    Path path;
    FileSystem files;
    try {
      path = new Path(arguments.folder(plan));
      files = path.getFileSystem(spark.hadoopConfiguration());
    } catch (IllegalArgumentException | UnsupportedFileSystemException e) {
      throw new BadInputException(
          "--out is " + SafeText.quote(arguments.folder(plan)) + ", which Spark cannot reach: " + e,
          e);
    }
    path = files.makeQualified(path);
    if (files instanceof LocalFileSystem local) {
      // The raw file system leaves no checksum files beside ours.
      Engine engine = engine(spark, new HadoopFolder(local.getRaw(), path), arguments, costs);
      return StudyRun.complete(plan, local.pathToFile(path).toPath(), engine, progress);
    }
    HadoopFolder folder = new HadoopFolder(files, path);
    Lease lease = folder.claim(Manifest.of(plan));
    FigureSet figures = new FigureSet(plan);
    try (lease;
        Ledger ledger = new Ledger(plan, figures, null, progress)) {
      folder.writeText(StoredStudy.FILE, StoredStudy.text(plan));
      engine(spark, folder, arguments, costs).complete(ledger);
      return StudyRun.report(ledger.summary(), figures, 0, folder, Readings.of(plan).doubts());
    }
  }

  private static Engine engine(
      JavaSparkContext spark, HadoopFolder folder, Arguments arguments, Costs costs) {
    return ledger -> new SparkRun(spark, ledger, folder, arguments.taskSeconds(), costs).complete();
  }
}
