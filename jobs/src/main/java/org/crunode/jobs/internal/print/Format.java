package org.crunode.jobs.internal.print;

import java.util.Arrays;
import java.util.Optional;
import org.crunode.jobs.internal.io.Words;

/** The output formats, with the endings of files that imply them. */
public enum Format {
  TEXT("txt"),
  JSON("json"),
  SAGE("sage"),
  GP("gp"),
  MAGMA("magma"),
  DOT("dot", "gv"),
  GRAPHML("graphml"),
  MATRIX("mtx"),
  HTML("html", "htm"),
  SVG("svg");

  private final String endings;

  Format(String... endings) {
    this.endings = String.join("|", endings);
  }

  /** Tells whether only a graph can be written so. */
  public boolean isForGraphs() {
    return compareTo(DOT) >= 0;
  }

  /** Tells whether it is a picture, which a path has too. */
  public boolean isPicture() {
    return compareTo(HTML) >= 0;
  }

  /** Returns the format that the name of a file suggests. */
  public static Optional<Format> ofFile(String name) {
    return Arrays.stream(values())
        .filter(format -> name.matches("(?is).*\\.(" + format.endings + ")"))
        .findFirst();
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
