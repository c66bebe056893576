package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Map;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Format;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** What a command found, as values that can be printed in any of its formats. */
interface Result {
  /** Returns a new JSON object. */
  Map<String, Object> json(Style style);

  void text(Style style, Lines out);

  void script(Script out, Style style);

  /** Returns what the user must be told beside the result. */
  default List<String> notes(Style style) {
    return List.of();
  }

  /** Writes any format but JSON. */
  default void write(Format format, Style style, Lines out) {
    if (format == Format.TEXT) {
      text(style, out);
    } else {
      script(Script.of(format, style, out), style);
    }
  }
}
