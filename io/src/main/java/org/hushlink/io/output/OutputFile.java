package org.hushlink.io.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.hushlink.io.text.BadInputException;

/**
 * A file that is written beside its target and renamed at the end, so that the target is either the
 * earlier file or the whole new one. Closing it without a commit discards it.
 */
public final class OutputFile implements Closeable {
  private static final int SYNC_BYTES = 8 << 20;

  private final Path name;
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream stream;
  private final boolean replaces;
  private CompletableFuture<?> syncing = CompletableFuture.completedFuture(true);
  private long unsynced;

  private OutputFile(Path name) throws IOException {
    this.name = name;
    replaces = Files.exists(name);
    // Writing through a symbolic link must replace the file, not the link.
    target = replaces ? name.toRealPath() : name.toAbsolutePath();
    String unique = Long.toHexString(System.nanoTime());
    temporary = target.resolveSibling(".hushlink-" + unique + ".tmp");
    Files.createDirectories(folder(target));
    channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
    temporary.toFile().deleteOnExit();
    stream = new BufferedOutputStream(new Appender(), 1 << 16);
  }

  /** Starts a file, and makes its folder if need be. */
  public static OutputFile create(Path target) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInputException(target + " is a folder or a device; name a file to write");
    }
    try {
      return new OutputFile(target);
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** Refuses a target that is one of the inputs, under whatever name. */
  public static void refuseInputs(Path target, Collection<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new BadInputException(
            target + " is an input of this run and would be overwritten; choose another name");
      }
    }
  }

  /** Returns the end of a file's name from its last dot on, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  private static Path folder(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder == null) {
      throw new IOException("it is not in a folder");
    }
    return Files.exists(folder) ? folder.toRealPath() : folder;
  }

  /** Returns a buffered stream that writes the file from its start. Closing it only flushes. */
  public OutputStream stream() {
    return stream;
  }

  /** Writes at a position, for formats that do not use {@link #stream}. */
  void write(ByteBuffer bytes, long position) throws IOException {
    long shift = position - bytes.position();
    unsynced += bytes.remaining();
    // Sending a large file to the disk as it grows leaves the commit little to wait for.
    if (replaces && unsynced > SYNC_BYTES && syncing.isDone()) {
      unsynced = 0;
      syncing = syncing.thenRunAsync(this::sync);
    }
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes, shift + bytes.position());
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private void sync() {
    try {
      channel.force(false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts the file in the target's place. */
  public void commit() throws IOException {
    commitAs(target);
  }

  /** Keeps an unfinished file as NAME.partial.EXT beside the target, and returns that path. */
  Path commitPartial() throws IOException {
    String whole = String.valueOf(name.getFileName());
    int dot = whole.length() - extension(name).length();
    Path partial = name.resolveSibling(whole.substring(0, dot) + ".partial" + whole.substring(dot));
    commitAs(partial);
    return partial;
  }

  private void commitAs(Path destination) throws IOException {
    stream.flush();
    try {
      if (Files.exists(destination)) {
        // The new file must be on the disk before the earlier one is given up.
        syncing.thenRun(this::sync).join();
        if (Files.getFileAttributeView(destination, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(destination));
        }
      }
      channel.close();
      Files.move(temporary, destination, ATOMIC_MOVE);
    } catch (CompletionException e) {
      throw failure(name, new IOException("the disk did not take all of it", e));
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(temporary);
  }

  private static IOException failure(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "you have no permission to write in its folder";
    } else if (cause instanceof FileSystemException system) {
      reason = system.getReason() == null ? "its folder cannot be made" : system.getReason();
    }
    return new IOException("cannot write " + file + ": " + reason, cause);
  }

  private final class Appender extends OutputStream {
    private long position;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      OutputFile.this.write(ByteBuffer.wrap(bytes, offset, length), position);
      position += length;
    }
  }
}
