package org.hushlink.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.hushlink.study.folder.StudyFolder;

/**
 * The exclusive use of a folder on a file system without locks. The holder keeps rewriting a file,
 * so one whose time stands still for some beats was left by a dead driver. No clocks are compared.
 */
final class Lease implements Closeable {
  static final Duration BEAT = Duration.ofSeconds(3);
  static final String FILE = ".lease";

  private static final int BEATS_UNTIL_DEAD = 4;

  private final HadoopFolder folder;
  private final CountDownLatch released = new CountDownLatch(1);
  private final Thread heart;

  private Lease(HadoopFolder folder, Duration beat) {
    this.folder = folder;
    heart = new Thread(() -> renew(beat), "hushlink-lease");
    heart.setDaemon(true);
  }

  /** Takes the folder, or refuses it if a living driver has it. */
  static Lease take(HadoopFolder folder, Duration beat) throws IOException {
    OptionalLong first = lastBeat(folder);
    if (first.isPresent()) {
      for (int beats = 0; beats < BEATS_UNTIL_DEAD; beats++) {
        pause(beat);
        if (!lastBeat(folder).equals(first)) {
          throw StudyFolder.inUse(folder.path().toString());
        }
      }
      folder.delete(FILE);
    }
    Lease lease = new Lease(folder, beat);
    try {
      lease.write(false);
    } catch (FileAlreadyExistsException e) {
      throw StudyFolder.inUse(folder.path().toString());
    }
    lease.heart.start();
    return lease;
  }

  /** The content could not tell, since the file is empty each time that it is being rewritten. */
  private static OptionalLong lastBeat(HadoopFolder folder) throws IOException {
    try {
      return OptionalLong.of(
          folder.files().getFileStatus(folder.resolve(FILE)).getModificationTime());
    } catch (FileNotFoundException e) {
      return OptionalLong.empty();
    }
  }

  private static void pause(Duration time) throws InterruptedIOException {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the study was interrupted before it began");
    }
  }

  private void write(boolean overwrite) throws IOException {
    try (OutputStream out = folder.files().create(folder.resolve(FILE), overwrite)) {
      out.write("A Hushlink driver is using this folder.\n".getBytes(UTF_8));
    }
  }

  private void renew(Duration beat) {
    try {
      while (!released.await(beat.toMillis(), TimeUnit.MILLISECONDS)) {
        try {
          write(true);
        } catch (IOException e) {
          // The next beat tries again, and a lasting fault stops the study's own writes.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    released.countDown();
    try {
      heart.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    folder.delete(FILE);
  }
}
