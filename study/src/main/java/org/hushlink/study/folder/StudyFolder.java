package org.hushlink.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hushlink.io.output.OutputFile;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * The exclusive use of a folder by one study. The lock is the operating system's, so it ends with
 * the process, however that ends. A folder that is refused is not changed in any way.
 */
public final class StudyFolder implements Closeable {
  private static final String LOCK = ".lock";

  /** The names that a study or a reproduction writes. */
  private static final Pattern OWN_NAMES =
      Pattern.compile(
          "(trials|summary|comparison|claims|iterations)\\.csv|trials\\.parquet|report\\.html"
              + "|study-definition\\.json|figure-.*\\.(png|pdf|svg|tex|csv)");

  /** On POSIX, closing a second channel to a locked file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Asks the operating system for a file's lock, and returns whether it was free. */
  interface Locker {
    boolean tryLock(FileChannel file) throws IOException;
  }

  private static final Locker SYSTEM = file -> file.tryLock() != null;

  private final Path path;
  private final Path realPath;
  private final FileChannel lock;
  private final List<String> warnings;

  /** What is to replace the manifest of a study that this one continues. */
  private @Nullable String nextManifest;

  private StudyFolder(Path path, Path realPath, FileChannel lock, List<String> warnings) {
    this.path = path;
    this.realPath = realPath;
    this.lock = lock;
    this.warnings = warnings;
  }

  /**
   * Takes a folder that is new, or holds a study that this one continues, or holds nothing that it
   * would overwrite.
   */
  public static StudyFolder claim(Path path, Manifest manifest) throws IOException {
    checkOwner(path, manifest);
    StudyFolder folder = lock(path);
    try {
      // Again, since another study may have come and gone before the lock was ours.
      Optional<String> stored = checkOwner(path, manifest);
      if (stored.isEmpty()) {
        folder.write(Manifest.FILE, manifest.text());
      } else if (!stored.get().equals(manifest.text())) {
        folder.nextManifest = manifest.text();
      }
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** Takes a folder whatever it holds. */
  public static StudyFolder lock(Path path) throws IOException {
    return lock(path, SYSTEM);
  }

  static StudyFolder lock(Path path, Locker locker) throws IOException {
    Path realPath = Files.createDirectories(path.toAbsolutePath().normalize()).toRealPath();
    if (!HELD.add(realPath)) {
      throw inUse(path.toString());
    }
    FileChannel lock = null;
    try {
      lock = FileChannel.open(realPath.resolve(LOCK), CREATE, WRITE);
      return new StudyFolder(path, realPath, lock, acquire(path, lock, locker));
    } catch (IOException | RuntimeException e) {
      release(realPath, lock);
      throw e;
    }
  }

  /** Returns a warning if the file system has no locks, as many network file systems do not. */
  private static List<String> acquire(Path path, FileChannel lock, Locker locker)
      throws IOException {
    try {
      if (!locker.tryLock(lock)) {
        throw inUse(path.toString());
      }
      return List.of();
    } catch (ClosedChannelException | FileLockInterruptionException e) {
      throw e;
    } catch (IOException | UnsupportedOperationException e) {
      return List.of(
          SafeText.terminal(path + " is on a file system without locks (" + e.getMessage() + ")")
              + ", so nothing keeps a second study out of it; run only one there at a time.");
    }
  }

  /** Returns a sentence on each way in which the folder is less safe than usual. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns whether the stored trials are those of a study with other names or another count. */
  boolean continuesAnother() {
    return nextManifest != null;
  }

  /** Makes the folder this study's, once its stored trials are known to fit. */
  public void updateManifest() throws IOException {
    if (nextManifest != null) {
      write(Manifest.FILE, nextManifest);
      nextManifest = null;
    }
  }

  /** Refuses a folder without a manifest if it holds a name that a study writes. */
  public static void checkNames(Stream<String> names, String folder) {
    Optional<String> taken = names.filter(OWN_NAMES.asMatchPredicate()).sorted().findFirst();
    if (taken.isPresent()) {
      throw new BadInputException(
          folder
              + " already holds "
              + SafeText.quote(taken.get())
              + ", which is not this study's and would be overwritten; choose another folder");
    }
  }

  /** Returns the folder's manifest, if it has one. */
  private static Optional<String> checkOwner(Path path, Manifest manifest) throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file; a study needs a folder");
    }
    Path stored = path.resolve(Manifest.FILE);
    if (Files.exists(stored)) {
      String text = new String(Files.readAllBytes(stored), UTF_8);
      manifest.check(text, path.toString());
      return Optional.of(text);
    }
    try (Stream<Path> files = Files.list(path)) {
      checkNames(files.map(file -> String.valueOf(file.getFileName())), path.toString());
    }
    return Optional.empty();
  }

  /** Returns the refusal of a folder that a running study has. */
  public static BadInputException inUse(String folder) {
    return new BadInputException(
        folder + " is in use by a running study; wait for it to end, or choose another folder");
  }

  /** Returns the path of a file in the folder. */
  public Path resolve(String name) {
    return path.resolve(name);
  }

  /** Writes a text file whole or not at all. */
  public void write(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }

  /** Writes a file whole or not at all. */
  public void write(String name, byte[] content) throws IOException {
    try (OutputFile file = OutputFile.create(resolve(name))) {
      file.stream().write(content);
      file.commit();
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }

  @Override
  public void close() throws IOException {
    release(realPath, lock);
  }

  private static void release(Path realPath, @Nullable FileChannel lock) throws IOException {
    try {
      if (lock != null) {
        lock.close();
      }
    } finally {
      HELD.remove(realPath);
    }
  }
}
