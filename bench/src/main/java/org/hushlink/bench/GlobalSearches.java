package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The global method's benchmark. Usage: GlobalSearches [full] [PART ...]. */
public final class GlobalSearches {
  private static final List<String> PARTS =
      List.of("published", "large", "baseline", "secrecy", "d2d", "misses");

  private GlobalSearches() {}

  /** Exits with 1 if a published instance is not proved, or a known value beats a bound. */
  public static void main(String[] arguments) throws IOException {
    List<String> parts = new ArrayList<>(List.of(arguments));
    boolean full = parts.remove("full");
    if (!PARTS.containsAll(parts)) {
      System.err.println("Usage: bench/run global [full] [" + String.join("|", PARTS) + "]");
      System.exit(2);
    }
    System.out.println("Every solve runs on one thread. Times are that thread's CPU time.");
    SecrecyProofs.warmUp();
    boolean sound = true;
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "published", "large", "baseline" -> sound &= published(part, full);
        case "secrecy" -> SecrecyProofs.print(full);
        case "d2d" -> DeviceProofs.print(full);
        default -> sound &= NewtonMisses.print(full);
      }
    }
    System.exit(sound ? 0 : 1);
  }

  private static boolean published(String part, boolean full) throws IOException {
    Path root = Path.of(System.getProperty("hushlink.root", "."));
    Path usual = root.resolve("../shared/data/published-optima");
    Path folder = Path.of(System.getenv().getOrDefault("PUBLISHED_OPTIMA", usual.toString()));
    if (!Files.isDirectory(folder)) {
      System.out.println(
          "\nThe published instances are skipped: set PUBLISHED_OPTIMA to their folder, which"
              + " docs/global.md describes.");
      return true;
    }
    PublishedProofs proofs = new PublishedProofs(new PublishedOptima(folder));
    return switch (part) {
      case "baseline" -> proofs.printRace(full);
      case "large" -> proofs.printLargeProofs(full);
      default -> proofs.printProofs();
    };
  }
}
