package org.hushlink.spark;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.ReadSupport;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Types;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;

/** Trials as Parquet: the rows and columns of trials.csv, but with all powers in one list. */
final class TrialParquet {
  private final Plan plan;
  private final MessageType schema;

  TrialParquet(Plan plan) {
    this.plan = plan;
    Types.MessageTypeBuilder columns = Types.buildMessage();
    columns.required(INT64).named("trial");
    columns.required(BINARY).as(stringType()).named("case");
    columns.required(BINARY).as(stringType()).named("method");
    for (Axis axis : plan.sweep().axes()) {
      if (axis.hasNumericCells()) {
        columns.required(DOUBLE).named(axis.key());
      } else {
        columns.required(BINARY).as(stringType()).named(axis.key());
      }
    }
    columns.required(BINARY).as(stringType()).named("status");
    TrialRow.NUMBERS.forEach(name -> columns.optional(DOUBLE).named(name));
    columns.required(INT64).named("iterations");
    columns.requiredList().requiredElement(DOUBLE).named("powers");
    schema = columns.named("trials");
  }

  /** Returns a whole Parquet file. */
  byte[] encode(List<Trial> trials) throws IOException {
    MemoryFile file = new MemoryFile();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(file)
            .withConf(new Configuration(false))
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      for (Trial trial : trials) {
        for (Treatment cell : plan.cells()) {
          writer.write(row(trial, cell));
        }
      }
    }
    return file.bytes();
  }

  private Group row(Trial trial, Treatment cell) {
    Group row = new SimpleGroup(schema);
    row.add("trial", trial.number());
    row.add("case", cell.caseName());
    row.add("method", cell.method().name());
    List<Axis.Step> steps = plan.sweep().steps(cell.point());
    for (int a = 0; a < steps.size(); a++) {
      Axis axis = plan.sweep().axes().get(a);
      if (axis.hasNumericCells()) {
        row.add(axis.key(), Double.parseDouble(steps.get(a).cell()));
      } else {
        row.add(axis.key(), steps.get(a).cell());
      }
    }
    TrialRow outcome = trial.outcome(cell);
    row.add("status", outcome.status());
    double[] numbers = outcome.numbers();
    for (int k = 0; k < numbers.length; k++) {
      if (!Double.isNaN(numbers[k])) {
        row.add(TrialRow.NUMBERS.get(k), numbers[k]);
      }
    }
    row.add("iterations", outcome.iterations());
    Group powers = row.addGroup("powers");
    for (double watts : outcome.powers()) {
      powers.addGroup(0).add(0, watts);
    }
    return row;
  }

  /** Returns the whole trials in a file. */
  List<Trial> decode(FileSystem files, Path file) throws IOException {
    List<Trial> trials = new ArrayList<>();
    try (ParquetReader<Group> reader = open(files, file)) {
      List<TrialRow> outcomes = new ArrayList<>();
      for (Group row = reader.read(); row != null; row = reader.read()) {
        outcomes.add(outcome(row));
        if (outcomes.size() == plan.cells().size()) {
          trials.add(new Trial(row.getLong("trial", 0), List.copyOf(outcomes)));
          outcomes.clear();
        }
      }
    }
    return trials;
  }

  /** Returns whether a file calls the cases and methods what the study calls them now. */
  boolean hasCurrentNames(FileSystem files, Path file) throws IOException {
    try (ParquetReader<Group> reader = open(files, file)) {
      for (Treatment cell : plan.cells()) {
        Group row = reader.read();
        if (row == null
            || !row.getString("case", 0).equals(cell.caseName())
            || !row.getString("method", 0).equals(cell.method().name())) {
          return false;
        }
      }
      return true;
    }
  }

  private static ParquetReader<Group> open(FileSystem files, Path file) throws IOException {
    return new RowReader(HadoopInputFile.fromPath(file, files.getConf()))
        .usePageChecksumVerification()
        .build();
  }

  /** Parquet's own builder would parse Hadoop's default settings anew for every file. */
  private static final class RowReader extends ParquetReader.Builder<Group> {
    RowReader(InputFile file) {
      super(file);
    }

    @Override
    protected ReadSupport<Group> getReadSupport() {
      return new GroupReadSupport();
    }
  }

  private static TrialRow outcome(Group row) {
    double[] numbers = new double[TrialRow.NUMBERS.size()];
    for (int k = 0; k < numbers.length; k++) {
      String name = TrialRow.NUMBERS.get(k);
      numbers[k] = row.getFieldRepetitionCount(name) == 0 ? Double.NaN : row.getDouble(name, 0);
    }
    Group list = row.getGroup("powers", 0);
    double[] powers = new double[list.getFieldRepetitionCount(0)];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = list.getGroup(0, i).getDouble(0, 0);
    }
    return TrialRow.of(row.getString("status", 0), numbers, row.getLong("iterations", 0), powers);
  }
}
