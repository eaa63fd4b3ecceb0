package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Dataset;

/**
 * Damaged files give members or a refusal, never a crash or a hang. -Dfuzz.runs makes it longer.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReaderFuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 400);
  private static final DataLayout LAYOUT = Samples.layout("");
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\"",
          "\n",
          "\r",
          "\t",
          " ",
          ".",
          "-",
          "'",
          "=",
          "e9",
          "e999",
          "0",
          "NA",
          "/",
          "{",
          "}",
          "[",
          "]",
          ":",
          "\\",
          "\u00E9",
          "null",
          "pair",
          "time",
          "end",
          "withdrawn",
          "_control",
          "03/04/2021",
          "1,387");

  static Stream<Arguments> seeds() {
    return Stream.of(
        Arguments.of(
            "CSV", Samples.utf8(Samples.CSV.lines().limit(6).collect(Collectors.joining("\n")))),
        Arguments.of(
            "pairs",
            Samples.utf8(
                "id;entry;end_trt;event_trt;time_ctl;event_ctl;x_trt;x_ctl\n1;25.03.2021;4 Apr 2021;yes;1,5;0;1;2\n2;1.3.2021;;;2;1;a;b")),
        Arguments.of(
            "ADaM",
            Samples.utf8(
                "USUBJID,PARAMCD,TRTP,STARTDT,ADT,AVAL,AVALU,CNSR,withdrawn\n1,OS,control,22343,05MAR2021,1,DAYS,0,\n2,OS,control,,,,,,y")),
        Arguments.of("JSON", Samples.utf8(Samples.jsonObjects().subList(0, 3).toString())),
        Arguments.of(
            "Dataset-JSON",
            Samples.utf8(
                "{\"columns\":[{\"name\":\"pair\"},\"arm\",\"time\",\"event\"],\"rows\":[[1,\"control\",2,1],[2,\"control\",2.5,0]]}")),
        Arguments.of("XPT", Samples.bytes("edges.xpt")),
        Arguments.of("sas7bdat", Samples.bytes("edges.sas7bdat")),
        Arguments.of(
            "xlsx",
            Samples.workbook(
                book -> Samples.fill(book.newWorksheet("Data"), Samples.ROWS.subList(0, 3)))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("seeds")
  void givesMembersThatReadBackOrARefusal(String name, byte[] seed) throws IOException {
    Random random = new Random(name.hashCode());
    int accepted = 0;
    for (int run = 0; run < RUNS; run++) {
      byte[] bytes = seed;
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes = damage(bytes, seed.length > 1000, random);
      }
      Dataset data;
      try {
        data = DataReader.read(bytes, LAYOUT).data();
      } catch (BadDataException refusal) {
        assertThat(refusal.faults()).as("run %s", run).isNotEmpty();
        continue;
      }
      accepted++;
      if (data.size() > 0) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MemberCsv.write(data, LAYOUT, out);
        assertThat(DataReader.read(out.toByteArray(), LAYOUT).data().members())
            .as("run %s: %s", run, out.toString(StandardCharsets.UTF_8))
            .isEqualTo(data.members());
      }
    }
    assertThat(accepted).as("files accepted").isBetween(1, RUNS - 1);
  }

  /** A binary file is mostly overwritten in place: any shift would only fail its first check. */
  private static byte[] damage(byte[] bytes, boolean binary, Random random) {
    if (bytes.length == 0) {
      return bytes;
    }
    int at = random.nextInt(bytes.length);
    int kind = random.nextInt(20);
    if (kind == 0) {
      return Arrays.copyOf(bytes, at);
    } else if (binary || kind < 5) {
      byte[] changed = bytes.clone();
      changed[at] = (byte) random.nextInt(256);
      return changed;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    if (kind < 15) {
      out.writeBytes(Samples.utf8(PIECES.get(random.nextInt(PIECES.size()))));
    }
    int resume = Math.min(bytes.length, at + random.nextInt(4));
    out.write(bytes, resume, bytes.length - resume);
    return out.toByteArray();
  }
}
