package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pemax.ingest.Samples.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits that are cheap to reach; the study ingest-limits reaches the others. */
class LimitsTest {
  private static final String HEADER = "pair,arm,time,event";

  @Test
  void bytes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.BYTES + 1L);
    }

    assertThatThrownBy(() -> DataReader.read(file, Samples.layout("")))
        .isInstanceOf(DataTooLargeException.class)
        .hasMessageContaining("256 MB");
  }

  @Test
  void rows() {
    assertThat(refusal(HEADER + "\n,x,,".repeat(Limits.ROWS + 1), "'arms':{'ignore':['x']}"))
        .isInstanceOf(DataTooLargeException.class)
        .hasMessageContaining("2,000,000 rows");
  }

  @Test
  void columns() {
    assertThat(refusal(HEADER + ",x".repeat(Limits.COLUMNS), ""))
        .hasMessageContaining("2,000 columns");
  }

  @Test
  void cellLength() {
    String longest = "a".repeat(Limits.CELL_LENGTH);

    assertThat(Samples.read(HEADER + "\n" + longest + ",control,1,1", "").data().pairName(0))
        .isEqualTo(longest);
    assertThat(refusal(HEADER + "\na" + longest + ",control,1,1", ""))
        .hasMessageContainingAll("Row 2", "32,767");
    assertThat(refusal("{\"pair\":\"a" + longest + "\",\"arm\":1,\"time\":1,\"event\":1}", ""))
        .hasMessageContaining("32,767");
  }

  @Test
  void nesting() {
    assertThat(refusal("{\"covariates\":".repeat(100_000), "")).hasMessageContaining("16 levels");
  }
}
