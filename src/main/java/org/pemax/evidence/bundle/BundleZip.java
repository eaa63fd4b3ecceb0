package org.pemax.evidence.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/**
 * A bundle's files, read in place and never unpacked to disk. Opening it reads every byte, so that
 * damage in transit is refused as such and is not later taken for tampering.
 */
public final class BundleZip {
  private static final int MOST_FILES = 100_000;
  private static final long MOST_BYTES = 16L << 30;
  private static final int LONGEST_TEXT = 64 << 20;
  private static final int BUFFER = 1 << 16;

  /** What a file manager adds when it packs a folder again. */
  private static final String CLUTTER = "(?s)__MACOSX/.*|(.*/)?(\\.DS_Store|Thumbs\\.db)";

  private final String what;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> files = new TreeMap<>();

  private BundleZip(String what, ZipFile zip) {
    this.what = what;
    this.zip = zip;
  }

  /** The caller closes the channel; {@code what} names the bundle in refusals. */
  public static BundleZip open(SeekableByteChannel channel, String what) {
    try {
      BundleZip bundle =
          new BundleZip(what, ZipFile.builder().setSeekableByteChannel(channel).get());
      bundle.list();
      for (ZipArchiveEntry file : bundle.files.values()) {
        bundle.scan(file);
      }
      return bundle;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          what + " is not a zip file, or is damaged or cut short. Download the bundle again.", e);
    }
  }

  /** In order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(files.keySet());
  }

  public String digest(String name) {
    try (InputStream in = zip.getInputStream(file(name))) {
      return DigestUtils.sha256Hex(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String name) {
    require(
        file(name).getSize() <= LONGEST_TEXT,
        "is too large: " + Names.quote(name) + " is over 64 MB.");
    try (InputStream in = zip.getInputStream(file(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only a line feed ends a line. Bytes after the last one are a line too. */
  public void lines(String name, Consumer<String> reader) {
    byte[] buffer = new byte[BUFFER];
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (InputStream in = zip.getInputStream(file(name))) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        int start = 0;
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            line.write(buffer, start, i - start);
            reader.accept(line.toString(UTF_8));
            line.reset();
            start = i + 1;
          }
        }
        line.write(buffer, start, count - start);
        require(line.size() <= LONGEST_TEXT, "is too large: a line is over 64 MB.");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (line.size() > 0) {
      reader.accept(line.toString(UTF_8));
    }
  }

  private ZipArchiveEntry file(String name) {
    return Objects.requireNonNull(files.get(name), name);
  }

  /** The files may lie in one folder, as they do when an unpacked bundle is packed again. */
  private void list() {
    List<ZipArchiveEntry> all =
        Collections.list(zip.getEntries()).stream()
            .filter(file -> !file.isDirectory() && !file.getName().matches(CLUTTER))
            .toList();
    require(all.size() <= MOST_FILES, "is too large: it has over 100,000 files.");
    require(
        all.stream().mapToDouble(ZipArchiveEntry::getSize).sum() <= MOST_BYTES,
        "is too large: it unpacks to over 16 GB.");
    String manifest =
        all.stream()
            .map(ZipArchiveEntry::getName)
            .filter(name -> ("/" + name).endsWith("/" + BundleFormat.MANIFEST))
            .min(Comparator.comparingInt(String::length))
            .orElseThrow(() -> refusal("is not an audit bundle: it has no manifest.json."));
    String folder = manifest.substring(0, manifest.length() - BundleFormat.MANIFEST.length());
    for (ZipArchiveEntry file : all) {
      require(
          file.getName().startsWith(folder),
          "has " + Names.quote(file.getName()) + " outside the bundle's folder.");
      String name = file.getName().substring(folder.length());
      require(files.put(name, file) == null, "has two files named " + Names.quote(name) + ".");
    }
  }

  /** Counts the real bytes, since the sizes that an archive declares may be false. */
  private void scan(ZipArchiveEntry file) throws IOException {
    String name = Names.quote(file.getName());
    require(
        (file.getMethod() == ZipEntry.STORED || file.getMethod() == ZipEntry.DEFLATED)
            && zip.canReadEntryData(file),
        "has " + name + " encrypted or compressed in an unusual way. Use the bundle as exported.");
    CRC32 check = new CRC32();
    byte[] buffer = new byte[BUFFER];
    long size = 0;
    try (InputStream in = zip.getInputStream(file)) {
      for (int count = in.read(buffer);
          count >= 0 && size <= file.getSize();
          count = in.read(buffer)) {
        check.update(buffer, 0, count);
        size += count;
      }
    }
    require(
        size == file.getSize() && check.getValue() == file.getCrc(),
        "is damaged: " + name + " fails the zip's own check. Download the bundle again.");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw refusal(otherwise);
    }
  }

  private BadInputException refusal(String predicate) {
    return new BadInputException(what + " " + predicate);
  }
}
