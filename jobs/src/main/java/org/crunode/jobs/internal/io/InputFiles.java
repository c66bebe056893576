package org.crunode.jobs.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.IntStream;

/** Opens users' files, whatever their editor did to the encoding. */
public final class InputFiles {
  /** The longest value or job, in characters. */
  public static final int MAX_LENGTH = 1 << 25;

  private InputFiles() {}

  public static InputStream open(String name) {
    try {
      if (Files.isDirectory(Path.of(name))) {
        throw Failure.invalid("cannot read " + name + ": it is a folder");
      }
      // Unlike a channel, this also serves pipes such as /dev/stdin.
      return Files.exists(Path.of(name))
          ? new java.io.FileInputStream(name)
          : Files.newInputStream(Path.of(name));
    } catch (IOException | InvalidPathException e) {
      throw Failure.file("read", name, e);
    }
  }

  /** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
  public static Reader decode(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(2);
    int first = in.read();
    int second = in.read();
    in.reset();
    Charset charset = StandardCharsets.UTF_8;
    if (first == 0xff || second == 0) {
      charset = StandardCharsets.UTF_16LE;
    } else if (first == 0xfe || first == 0) {
      charset = StandardCharsets.UTF_16BE;
    }
    return new InputStreamReader(in, charset);
  }

  /** Tells whether a file has this very name. */
  public static boolean exists(String name) {
    return new File(name).exists();
  }

  /** Returns the text of a file; DER comes back as PEM. */
  public static String read(String name) {
    try (InputStream in = open(name)) {
      byte[] bytes = in.readNBytes(MAX_LENGTH + 1);
      if (bytes.length > MAX_LENGTH) {
        throw Failure.tooLarge(name + " is above the limit of " + MAX_LENGTH + " bytes");
      }
      if (isDer(bytes)) {
        return "-----BEGIN DER-----\n"
            + Base64.getEncoder().encodeToString(bytes)
            + "\n-----END DER-----";
      }
      StringWriter text = new StringWriter();
      decode(new ByteArrayInputStream(bytes)).transferTo(text);
      return text.toString().replace("\ufeff", "").strip();
    } catch (IOException e) {
      throw Failure.file("read", name, e);
    }
  }

  /** DER parameters start with a sequence or an object identifier, and hold one, with tag 6. */
  private static boolean isDer(byte[] bytes) {
    return bytes.length > 2
        && (bytes[0] == 0x30 || bytes[0] == 6)
        && IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 6);
  }
}
