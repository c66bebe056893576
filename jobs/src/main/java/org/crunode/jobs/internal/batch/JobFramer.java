package org.crunode.jobs.internal.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.crunode.jobs.internal.io.InputFiles;

/**
 * Cuts a batch into jobs as they arrive. Jobs are objects, each on a line, or laid out over several
 * lines, or in an array. A broken job ends with its line, or where the next one begins.
 */
public final class JobFramer {
  /** The text of a job, where it starts, and whether it was too long to keep. */
  public record Frame(String text, int line, boolean oversized) implements java.io.Serializable {}

  /** The longest job. Reading one takes several times its length, so a small heap lowers this. */
  static final int LIMIT =
      (int) Math.min(InputFiles.MAX_LENGTH, Runtime.getRuntime().maxMemory() / 24);

  /** So much of a job that is too long is kept, for its id. */
  private static final int HEAD = 1000;

  private static final int NOTHING = -2;

  private final Reader in;
  private int pushed = NOTHING;
  private int line = 1;
  private int indent;
  private boolean atLineStart = true;
  private boolean afterReturn;

  public JobFramer(Reader in) {
    this.in = new BufferedReader(in);
  }

  /** Returns the next character, with every kind of line end as one newline. */
  private int read() throws IOException {
    if (pushed != NOTHING) {
      int c = pushed;
      pushed = NOTHING;
      return c;
    }
    int c = in.read();
    c = afterReturn && c == '\n' ? in.read() : c;
    afterReturn = c == '\r';
    if (c == '\r' || c == '\n') {
      line++;
      indent = 0;
      atLineStart = true;
      return '\n';
    }
    atLineStart &= isBlank(c);
    indent += atLineStart && c != 0xfeff ? 1 : 0;
    return c;
  }

  private static boolean isBlank(int c) {
    return c == 0xfeff || c == 0xa0 || c == 0x1a || (c >= 0 && Character.isWhitespace(c));
  }

  public Optional<Frame> next() throws IOException {
    while (true) {
      int c = read();
      while (isBlank(c) || c == '[' || c == ']' || c == ',') {
        c = read();
      }
      if (c < 0) {
        return Optional.empty();
      }
      Frame frame = c == '{' ? object() : restOfLine(c);
      if (c != '#' && !frame.text.startsWith("//") && !frame.text.startsWith("```")) {
        return Optional.of(frame);
      }
    }
  }

  private Frame restOfLine(int first) throws IOException {
    int start = line;
    StringBuilder text = new StringBuilder();
    for (int c = first; c >= 0 && c != '\n'; c = read()) {
      if (text.length() < 100) {
        text.append((char) c);
      }
    }
    return new Frame(text.toString(), start, false);
  }

  private Frame object() throws IOException {
    int start = line;
    int startIndent = indent;
    StringBuilder text = new StringBuilder("{");
    int depth = 1;
    int last = '{';
    boolean quoted = false;
    boolean escaped = false;
    boolean fresh = false;
    while (depth > 0) {
      int c = read();
      if (c == '{' && fresh && indent <= startIndent) {
        pushed = c;
        break;
      }
      boolean unfinished = line > start + 1 || "{[,:".indexOf(last) >= 0;
      if (c < 0 || (c == '\n' && (quoted || !unfinished))) {
        break;
      }
      if (text.length() <= LIMIT) {
        text.append(!quoted && c != '\n' && isBlank(c) ? ' ' : (char) c);
      }
      fresh = c == '\n' || (fresh && isBlank(c));
      last = isBlank(c) ? last : c;
      quoted ^= c == '"' && !escaped;
      escaped = quoted && c == '\\' && !escaped;
      depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    boolean oversized = text.length() > LIMIT;
    return new Frame(oversized ? text.substring(0, HEAD) : text.toString(), start, oversized);
  }
}
