package org.crunode.jobs.internal.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes users' files, so that a failure leaves what was there. */
public final class OutputFiles {
  private static final int MAX_LINKS = 40;

  /** The names under which a process sees what it has open. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/(?:dev|proc/(\\d+)(?:/task/\\d+)?)/fd/(\\d+)");

  private OutputFiles() {}

  public static Writer writer(OutputStream stream) {
    return new java.io.BufferedWriter(
        new java.io.OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
  }

  /** Refuses, before any work is done, a name that cannot be written. */
  public static void check(String name) {
    try {
      Path target = resolve(name);
      if (name.endsWith("/") || name.endsWith("/.") || Files.isDirectory(target)) {
        throw Failure.invalid("cannot write " + name + ": it names a folder");
      }
      if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) && !Files.isWritable(target)) {
        throw new java.nio.file.AccessDeniedException(name);
      }
    } catch (IOException | InvalidPathException e) {
      throw Failure.file("write", name, e);
    }
  }

  /** Follows links, dangling ones too, but stops at an open descriptor. */
  private static Path resolve(String name) throws IOException {
    Path path = Path.of(name).toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      Path parent = path.getParent();
      path = parent == null ? path : parent.toRealPath().resolve(path.getFileName());
      if (!Files.isSymbolicLink(path) || DESCRIPTOR.matcher(path.toString()).matches()) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("too many levels of links");
  }

  /** Replaces a file once its contents are complete. A device, pipe or descriptor is added to. */
  public static void write(String name, Consumer<Writer> contents) {
    store(name, contents, false);
  }

  /** Writes so that even a loss of power leaves the old contents or the new. */
  static void writeDurably(String name, Consumer<Writer> contents) {
    store(name, contents, true);
  }

  private static void store(String name, Consumer<Writer> contents, boolean durably) {
    check(name);
    try {
      Path target = resolve(name);
      Matcher open = DESCRIPTOR.matcher(target.toString());
      boolean own =
          open.matches()
              && (open.group(1) == null
                  || Long.parseLong(open.group(1)) == ProcessHandle.current().pid());
      if (own && Set.of("1", "2").contains(open.group(2))) {
        Writer out =
            writer(
                new FileOutputStream(
                    open.group(2).equals("1") ? FileDescriptor.out : FileDescriptor.err));
        contents.accept(out);
        out.flush();
      } else if (open.matches() || (Files.exists(target) && !Files.isRegularFile(target))) {
        fill(target, contents);
      } else {
        replace(target, contents, durably);
      }
    } catch (IOException | InvalidPathException e) {
      throw Failure.file("write", name, e);
    } catch (UncheckedIOException e) {
      throw Failure.file("write", name, Objects.requireNonNull(e.getCause()));
    }
  }

  private static void replace(Path target, Consumer<Writer> contents, boolean durably)
      throws IOException {
    Path draft =
        target.resolveSibling(
            ".crunode-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    draft.toFile().deleteOnExit();
    try {
      Files.createFile(draft);
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      fill(draft, contents);
      if (durably) {
        try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
          written.getFD().sync();
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path path, Consumer<Writer> contents) throws IOException {
    try (Writer out = writer(Files.newOutputStream(path, StandardOpenOption.APPEND))) {
      contents.accept(out);
    }
  }
}
