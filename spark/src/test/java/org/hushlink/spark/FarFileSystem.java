package org.hushlink.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk under the scheme far:, so that the driver treats it as it would HDFS. */
public final class FarFileSystem extends RawLocalFileSystem {
  /** So many more Parquet files fit before the disk is full. */
  static final AtomicInteger PARTS_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  @Override
  public URI getUri() {
    return URI.create("far:///");
  }

  @Override
  public String getScheme() {
    return "far";
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    // The parent's status would look its owner up through a file: address.
    FileStatus local = super.getFileStatus(path);
    return new FileStatus(
        local.getLen(),
        local.isDirectory(),
        1,
        local.getBlockSize(),
        local.getModificationTime(),
        local.getPath());
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (to.getName().startsWith("part-") && PARTS_LEFT.getAndDecrement() <= 0) {
      throw new IOException("No space left on device");
    }
    return super.rename(from, to);
  }
}
