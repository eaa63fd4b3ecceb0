package org.pemax.ingest;

import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A text file without its byte-order mark, and the encoding that its bytes show. */
record EncodedText(Bytes bytes, Charset charset) {

  static EncodedText of(Bytes file) {
    EncodedText text = marked(file);
    if (text != null) {
      if (!decodes(text.bytes, text.charset)) {
        throw new BadDataException(
            "The file starts as " + text.charset + " text, but is damaged or mixes encodings.",
            "Save it again as UTF-8.");
      }
      return text;
    }
    text = unmarked(file);
    if (!text.charset.equals(StandardCharsets.UTF_8) && hasUtf8Accent(file)) {
      throw new BadDataException(
          "The file mixes UTF-8 with another encoding, so one name could be read as two.",
          "Save it again as UTF-8.");
    }
    return text;
  }

  private static boolean hasUtf8Accent(Bytes file) {
    for (int i = 0; i < file.size(); i++) {
      if (file.at(i) == 0xC3 && file.at(i + 1) > 0xA0 && file.at(i + 1) <= 0xBF) {
        return true;
      }
    }
    return false;
  }

  /** Text in another encoding is almost never valid UTF-8. */
  static EncodedText unmarked(Bytes bytes) {
    boolean utf8 = decodes(bytes, StandardCharsets.UTF_8);
    return new EncodedText(bytes, utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
  }

  Reader reader() {
    return new InputStreamReader(bytes.stream(), charset);
  }

  /** The text of the first {@code most} bytes. */
  String start(int most) {
    return charset.decode(bytes.part(0, Math.min(most, bytes.size())).buffer()).toString();
  }

  private static @Nullable EncodedText marked(Bytes file) {
    if (file.has(0, "\357\273\277")) {
      return after(3, file, "UTF-8");
    } else if (file.has(0, "\377\376\0\0")) {
      return after(4, file, "UTF-32LE");
    } else if (file.has(0, "\0\0\376\377")) {
      return after(4, file, "UTF-32BE");
    } else if (file.has(0, "\377\376")) {
      return after(2, file, "UTF-16LE");
    } else if (file.has(0, "\376\377")) {
      return after(2, file, "UTF-16BE");
    } else if (file.at(0) > 0 && file.at(1) == 0 && file.at(2) > 0 && file.at(3) == 0) {
      return after(0, file, "UTF-16LE");
    } else if (file.at(0) == 0 && file.at(1) > 0 && file.at(2) == 0 && file.at(3) > 0) {
      return after(0, file, "UTF-16BE");
    }
    return null;
  }

  private static EncodedText after(int mark, Bytes file, String charset) {
    return new EncodedText(file.part(mark, file.size() - mark), Charset.forName(charset));
  }

  private static boolean decodes(Bytes bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = bytes.buffer();
    CharBuffer out = CharBuffer.allocate(Math.min(bytes.size() + 2, 1 << 13));
    CoderResult result = CoderResult.OVERFLOW;
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return !result.isError();
  }
}
