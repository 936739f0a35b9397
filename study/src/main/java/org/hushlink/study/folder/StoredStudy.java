package org.hushlink.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.PlanSource;
import org.hushlink.study.plan.StudyJson;
import org.jspecify.annotations.Nullable;

/**
 * The copy of a study that its folder keeps, so that figures can be drawn from the folder alone. A
 * folder without one has only its manifest, which lacks the title and the figures.
 */
public final class StoredStudy {
  /** The file's name in the folder. */
  public static final String FILE = "study-definition.json";

  private StoredStudy() {}

  /** Returns the file's content. */
  public static String text(Plan plan) {
    StringJoiner keys = new StringJoiner(",\n  ", "{\n  ", "\n }");
    plan.source()
        .entries()
        .forEach((key, value) -> keys.add(StudyJson.text(key) + ": " + StudyJson.text(value)));
    StringJoiner all = new StringJoiner(",\n ", "{\"formatVersion\": 1,\n ", "\n}\n");
    all.add("\"name\": " + StudyJson.text(plan.source().name()));
    plan.channelFile()
        .ifPresent(
            file -> {
              all.add(
                  "\"folder\": "
                      + StudyJson.text(Path.of(file.folder()).toAbsolutePath().normalize()));
              all.add("\"networks\": " + file.networks());
              all.add("\"eavesdroppers\": " + StudyJson.text(file.eavesdroppers()));
            });
    return all.add("\"study\": " + keys).toString();
  }

  /** Returns the study that a folder holds, without opening any file that it names. */
  public static Plan read(Path folder) throws IOException {
    Path manifest = folder.resolve(Manifest.FILE);
    if (!Files.isRegularFile(manifest)) {
      throw new BadInputException(
          folder
              + " is not a study's folder: name the one that hushlink study wrote, which has "
              + Manifest.FILE);
    }
    String stored = new String(Files.readAllBytes(manifest), UTF_8);
    Map<String, String> entries = Manifest.entries(stored, folder.toString());
    if (entries.containsKey("reproduce")) {
      throw new BadInputException(
          folder
              + " holds several studies; name one, such as "
              + folder.resolve("secrecy-vs-power"));
    }
    if (!Files.isRegularFile(folder.resolve(TrialLog.FILE))) {
      throw new BadInputException(
          folder
              + " has no "
              + TrialLog.FILE
              + "; run the study's own command, which solves only what is missing");
    }
    if (Files.exists(folder.resolve(FILE))) {
      Plan plan = plan(Documents.read(folder.resolve(FILE)).checkFormatVersion(), entries, folder);
      if (stored.startsWith(new Manifest(plan.definition()).text())) {
        return plan;
      }
    }
    return plan(fromManifest(entries, folder), entries, folder);
  }

  private static Node fromManifest(Map<String, String> entries, Path folder) {
    Map<String, @Nullable Object> study = new LinkedHashMap<>();
    Path manifest = folder.resolve(Manifest.FILE);
    try {
      entries.forEach((key, text) -> study.put(key, DefinitionLine.parse(key, text)));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          manifest
              + " does not say enough to draw from; run hushlink study on this folder once, which"
              + " solves only what is missing",
          e);
    }
    study.keySet().removeIf(key -> key.contains("Digest"));
    Path name = folder.toAbsolutePath().normalize().getFileName();
    return StudyJson.node(Map.of("name", "" + name, "study", study), manifest.toString());
  }

  private static Plan plan(Node stored, Map<String, String> manifest, Path folder)
      throws IOException {
    Node study = stored.get("study");
    Node channels = study.get("channels");
    String base = stored.find("folder").map(Node::text).orElse("");
    ChannelFile file = null;
    if (ChannelFile.isNamedBy(channels)) {
      file =
          new ChannelFile(
              channels,
              study.get("network").find("servedBy").orElse(null),
              base,
              stored
                  .find("networks")
                  .map(n -> n.integer(1, Plan.MAX_TRIALS))
                  .orElse(Plan.MAX_TRIALS),
              TrialLog.links(folder.resolve(TrialLog.FILE)),
              stored
                  .find("eavesdroppers")
                  .or(() -> channels.find("eavesdroppers"))
                  .map(Node::items)
                  .orElse(List.of()),
              manifest.getOrDefault("channelDigest", ""));
    }
    return new Plan(new PlanSource(study, Map.of(), stored.get("name").text(), base, file));
  }
}
