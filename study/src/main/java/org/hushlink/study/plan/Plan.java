package org.hushlink.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.solve.Objective;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.method.PowerAllocator;

/** A study file, checked and spelled out. Immutable. */
public final class Plan {
  /** The name of a study that has no file. */
  public static final String UNNAMED = "the study";

  /** The most trials that a study may have. */
  public static final long MAX_TRIALS = 1_000_000_000_000L;

  /** With only feasibleTrials given, a study gives up after this many draws for each. */
  private static final long DRAWS_PER_FEASIBLE_TRIAL = 1000;

  /** The keys that decide the results, in the manifest's order. */
  private static final List<String> DEFINING_KEYS =
      List.of(
          "seed",
          "trials",
          "feasibleTrials",
          "channels",
          "network",
          "objective",
          "methods",
          "sweep",
          "cases");

  private final PlanSource source;
  private final long seed;
  private final long trials;
  private final OptionalLong feasibleTrials;
  private final Objective objective;
  private final List<StudyMethod> methods;
  private final CaseGrid grid;
  private final List<Treatment> cells;
  private final Map<String, PowerAllocator> functions;
  private final OwnMethods ownMethods;

  /** Spells out a study. It opens no file, so any machine can do it. */
  public Plan(PlanSource source) {
    this(source, Map.of());
  }

  private Plan(PlanSource source, Map<String, PowerAllocator> functions) {
    this.source = source;
    this.functions = functions;
    seed = source.find("seed").map(n -> n.integer(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L);
    feasibleTrials =
        source.find("feasibleTrials").stream().mapToLong(n -> n.integer(1, MAX_TRIALS)).findAny();
    trials = readTrials(source, feasibleTrials, channelFile());
    objective = ScenarioSettings.objective(source.find("objective"));
    methods = StudyMethod.readAll(source.find("methods"));
    grid = CaseGrid.read(source, methods.size());
    List<Treatment> all = new ArrayList<>();
    for (int c = 0; c < cases().size(); c++) {
      for (int m = 0; m < methods.size(); m++) {
        for (int point = 0; point < sweep().points(); point++) {
          int scenario = c * sweep().points() + point;
          Objective own = scenarios().get(scenario).objective();
          all.add(
              new Treatment(
                  all.size(), c, cases().get(c), m, methods.get(m), point, scenario, own));
        }
      }
    }
    cells = List.copyOf(all);
    ownMethods = new OwnMethods(this, functions);
  }

  /** Reads a study file, and the channel files that it names. */
  public static Plan read(Path file) {
    Node study = Documents.read(file);
    return of(study, String.valueOf(file.getFileName()), file.resolveSibling(""));
  }

  /** Reads a study whose channel files, if any, are named relative to a folder. */
  public static Plan of(Node study, String name, Path folder) {
    List<String> keys = new ArrayList<>(DEFINING_KEYS);
    keys.addAll(List.of("formatVersion", "title", "figures"));
    study.checkFormatVersion().allowKeys(keys);
    Map<String, Node> inlined = ValueFiles.inline(study, name, folder);
    PlanSource drawn = new PlanSource(study, inlined, name, folder.toString(), null);
    Node channels = drawn.get("channels");
    if (!ChannelFile.isNamedBy(channels)) {
      return new Plan(drawn);
    }
    Node servedBy = drawn.get("network").find("servedBy").orElse(null);
    ChannelFile file = ChannelFile.scan(channels, servedBy, folder);
    return new Plan(new PlanSource(study, inlined, name, folder.toString(), file));
  }

  /** Returns the same study with so many trials or, if it asks for feasibleTrials, of those. */
  public Plan withTrials(Node count) {
    if (feasibleTrials.isEmpty()) {
      return new Plan(source.with("trials", count), functions);
    }
    PlanSource changed = source.with("feasibleTrials", count);
    boolean tooFewDraws = channelFile().isEmpty() && count.integer(1, MAX_TRIALS) > trials;
    return new Plan(
        tooFewDraws ? changed.with("trials", StudyJson.node(null, source.name())) : changed,
        functions);
  }

  /** Returns the same study with one more method, which the caller supplies. */
  public Plan withFunction(String name, String version, PowerAllocator allocator) {
    List<Object> entries = new ArrayList<>();
    methods.forEach(method -> entries.add(method.entry()));
    entries.add(new TreeMap<>(Map.of("name", name, "function", version)).descendingMap());
    Map<String, PowerAllocator> all = new HashMap<>(functions);
    all.put(name, allocator);
    return new Plan(source.with("methods", StudyJson.node(entries, source.name())), all);
  }

  private static long readTrials(
      PlanSource study, OptionalLong feasible, Optional<ChannelFile> file) {
    Optional<Node> given = study.find("trials");
    if (given.isEmpty() && file.isPresent()) {
      return file.get().networks();
    }
    if (given.isEmpty() && feasible.isPresent()) {
      return feasible.getAsLong() * DRAWS_PER_FEASIBLE_TRIAL;
    }
    Node value = study.get("trials");
    long trials = value.integer(1, MAX_TRIALS);
    if (file.isPresent() && trials > file.get().networks()) {
      throw value.badValue(
          "the channel file holds only " + file.get().networks() + "; remove trials to use all");
    }
    if (trials < feasible.orElse(0)) {
      throw value.badValue("it limits the draws, so it cannot be less than feasibleTrials");
    }
    return trials;
  }

  /** Returns what this plan was made from. */
  public PlanSource source() {
    return source;
  }

  /** Returns where the results go if the user names no folder. */
  public Path defaultFolder() {
    String stem = source.name().replaceFirst("\\.[^.]*$", "");
    return Path.of("out", source.name().equals(UNNAMED) || stem.matches("\\.*") ? "study" : stem);
  }

  /** Returns the heading of the report. */
  public String title() {
    return source.document().find("title").map(Node::text).orElse(source.name());
  }

  /**
   * Returns the lines that tell this study from any other, whatever its file's layout and comments.
   * Stored folders are recognised by them, so their form never changes.
   */
  public List<String> definition() {
    List<String> lines = new ArrayList<>();
    for (String key : DEFINING_KEYS) {
      source.find(key).ifPresent(value -> lines.add(key + ": " + value));
    }
    channelFile().ifPresent(file -> lines.add("channelDigest: " + file.digest()));
    return lines;
  }

  /** Returns the seed of the channel model. */
  public long seed() {
    return seed;
  }

  /** Returns the number of draws; with {@link #feasibleTrials}, the most that are made. */
  public long trials() {
    return trials;
  }

  /** Returns the number of common draws at which the study stops, if it has one. */
  public OptionalLong feasibleTrials() {
    return feasibleTrials;
  }

  /** Returns what every method optimises, unless a case or the sweep says otherwise. */
  public Objective objective() {
    return objective;
  }

  /** Returns the methods. */
  public List<StudyMethod> methods() {
    return methods;
  }

  /** Returns the files and the code of the user's own methods. */
  public OwnMethods ownMethods() {
    return ownMethods;
  }

  /** Returns the method that others are compared with: global, else newton, else the paper's. */
  public OptionalInt referenceMethod() {
    return List.of(
            StudyMethod.Kind.GLOBAL, StudyMethod.Kind.NEWTON, StudyMethod.Kind.PATH_FOLLOWING)
        .stream()
        .flatMapToInt(
            k -> IntStream.range(0, methods.size()).filter(m -> methods.get(m).kind() == k))
        .findFirst();
  }

  /** Returns the names of the cases. */
  public List<String> cases() {
    return grid.cases();
  }

  /** Returns the sweep. */
  public Sweep sweep() {
    return grid.sweep();
  }

  /** Returns every case at every sweep point, by case and then point. */
  public List<Scenario> scenarios() {
    return grid.scenarios();
  }

  /** Returns a cell's case and sweep point. */
  public Scenario scenario(Treatment cell) {
    return scenarios().get(cell.scenario());
  }

  /** Returns a trial's rows, by case, then method, then sweep point. */
  public List<Treatment> cells() {
    return cells;
  }

  /** Returns one of the {@link #cells}. */
  public Treatment cell(int caseIndex, int methodIndex, int point) {
    return cells.get((caseIndex * methods.size() + methodIndex) * sweep().points() + point);
  }

  /** Returns the names of the columns that say which cell a row is about. */
  public List<String> labelNames() {
    List<String> names = new ArrayList<>(List.of("case", "method"));
    sweep().axes().forEach(axis -> names.add(axis.key()));
    return names;
  }

  /** Returns a cell's text in those columns. */
  public List<String> labels(Treatment cell) {
    List<String> labels = new ArrayList<>(List.of(cell.caseName(), cell.method().name()));
    sweep().steps(cell.point()).forEach(step -> labels.add(step.cell()));
    return labels;
  }

  /** Returns whether some case has a bandwidth. */
  public boolean hasBandwidth() {
    return scenarios().stream().anyMatch(scenario -> !Double.isNaN(scenario.bandwidth()));
  }

  /** Returns the file that holds the channels, if they are not drawn. */
  public Optional<ChannelFile> channelFile() {
    return Optional.ofNullable(source.channelFile());
  }

  /** Returns the number of links in the largest network. */
  public int mostLinks() {
    int most = channelFile().map(ChannelFile::links).orElse(0);
    for (Scenario scenario : scenarios()) {
      ChannelModel model = scenario.model();
      most = model == null ? most : Math.max(most, model.links());
    }
    return most;
  }
}
