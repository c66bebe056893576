package org.crunode.jobs.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/** Writes lines and tables. Unlike a PrintWriter, it does not hide a failure to write. */
public record Lines(Writer out) {
  public void add(String line) {
    append(line + "\n");
  }

  public void append(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void entry(String label, Object value) {
    add(label + " ".repeat(Math.max(1, 15 - label.length())) + value);
  }

  public void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      add(line.toString().stripTrailing());
    }
  }
}
