package org.hushlink.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
  @TempDir Path root;

  private HadoopFolder folder() throws IOException {
    return new HadoopFolder(
        FileSystem.getLocal(new Configuration()).getRaw(),
        new org.apache.hadoop.fs.Path(root.toUri()));
  }

  @Test
  void aLivingDriverKeepsItsFolder() throws IOException {
    Lease held = Lease.take(folder(), Duration.ofMillis(10));
    try (held) {
      assertThatThrownBy(() -> Lease.take(folder(), Lease.BEAT))
          .hasMessageContaining("is in use by a running study");
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aDeadDriversFolderIsTakenOver() throws IOException {
    Files.writeString(root.resolve(Lease.FILE), "left behind");
    Lease taken = Lease.take(folder(), Duration.ofMillis(10));
    try (taken) {
      assertThat(root.resolve(Lease.FILE)).content().isNotEqualTo("left behind");
    }
  }
}
