package org.hushlink.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StudyFolder;
import org.hushlink.study.report.ReportFiles;

/** A folder on any of Hadoop's file systems, which one driver writes to. */
record HadoopFolder(FileSystem files, Path path) implements ReportFiles {
  /** Readers of Parquet folders pass over names that start with a dot. */
  private static final String TEMPORARY = ".writing";

  /** Takes the folder for a study, by the rules of a local one. */
  Lease claim(Manifest manifest) throws IOException {
    checkOwner(manifest);
    Lease lease = Lease.take(this, Lease.BEAT);
    try {
      // Again, since another study may have come and gone before the lease was ours.
      if (!checkOwner(manifest).equals(Optional.of(manifest.text()))) {
        writeText(Manifest.FILE, manifest.text());
      }
      return lease;
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  /** Returns the folder's manifest, if it has one. */
  private Optional<String> checkOwner(Manifest manifest) throws IOException {
    if (files.exists(path) && !files.getFileStatus(path).isDirectory()) {
      throw new BadInputException(path + " is a file; a study needs a folder");
    }
    Optional<String> stored = readText(Manifest.FILE);
    if (stored.isPresent()) {
      manifest.check(stored.get(), path.toString());
      if (manifest.asksForFewer(stored.get())) {
        throw Manifest.fewerTrials(path.toString());
      }
    } else {
      StudyFolder.checkNames(names().stream(), path.toString());
    }
    return stored;
  }

  HadoopFolder subfolder(String name) {
    return new HadoopFolder(files, resolve(name));
  }

  Path resolve(String name) {
    return new Path(path, name);
  }

  /** Returns the names in the folder; none if it does not exist. */
  List<String> names() throws IOException {
    return files.exists(path)
        ? Arrays.stream(files.listStatus(path)).map(file -> file.getPath().getName()).toList()
        : List.of();
  }

  private Optional<String> readText(String name) throws IOException {
    try (InputStream in = files.open(resolve(name))) {
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  @Override
  public void write(String name, byte[] content) throws IOException {
    // A name of its own, in case a driver that was taken for dead is still writing.
    Path temporary = resolve(TEMPORARY + "-" + UUID.randomUUID());
    try {
      try (FSDataOutputStream out = files.create(temporary, false)) {
        out.write(content);
        if (out.hasCapability(StreamCapabilities.HSYNC)) {
          out.hsync();
        }
      }
      delete(name);
      if (!files.rename(temporary, resolve(name))) {
        throw new IOException("the file system refused to rename it");
      }
    } catch (IOException | FSError e) {
      throw new IOException(
          resolve(name)
              + " could not be written ("
              + e.getMessage()
              + "); the finished trials are kept, and the same command resumes from them",
          e);
    }
  }

  /** Deletes what writes that failed or were killed have left behind. */
  void deleteTemporaries() throws IOException {
    for (String name : names()) {
      if (name.startsWith(TEMPORARY)) {
        delete(name);
      }
    }
  }

  void delete(String name) throws IOException {
    files.delete(resolve(name), false);
  }
}
