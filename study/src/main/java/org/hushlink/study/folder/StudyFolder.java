package org.hushlink.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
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
              + "|figure-.*\\.(png|pdf)");

  /** On POSIX, closing a second channel to a locked file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path realPath;
  private final FileChannel lock;

  private StudyFolder(Path path, Path realPath, FileChannel lock) {
    this.path = path;
    this.realPath = realPath;
    this.lock = lock;
  }

  /** Takes a folder that is new, or holds this study, or holds nothing that it would overwrite. */
  public static StudyFolder claim(Path path, Manifest manifest) throws IOException {
    checkOwner(path, manifest);
    Path realPath = Files.createDirectories(path.toAbsolutePath().normalize()).toRealPath();
    if (!HELD.add(realPath)) {
      throw inUse(path.toString());
    }
    FileChannel lock = null;
    try {
      lock = FileChannel.open(realPath.resolve(LOCK), CREATE, WRITE);
      if (lock.tryLock() == null) {
        throw inUse(path.toString());
      }
      StudyFolder folder = new StudyFolder(path, realPath, lock);
      // Again, since another study may have come and gone before the lock was ours.
      if (!checkOwner(path, manifest)) {
        folder.write(Manifest.FILE, manifest.text());
      }
      return folder;
    } catch (IOException | RuntimeException e) {
      release(realPath, lock);
      throw e;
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

  /** Returns whether the folder already has this manifest. */
  private static boolean checkOwner(Path path, Manifest manifest) throws IOException {
    if (!Files.exists(path)) {
      return false;
    }
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file; a study needs a folder");
    }
    Path stored = path.resolve(Manifest.FILE);
    if (Files.exists(stored)) {
      manifest.check(new String(Files.readAllBytes(stored), UTF_8), path.toString());
      return true;
    }
    try (Stream<Path> files = Files.list(path)) {
      checkNames(files.map(file -> String.valueOf(file.getFileName())), path.toString());
    }
    return false;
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
