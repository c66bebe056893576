package org.crunode.jobs.internal.command;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.crunode.jobs.internal.io.Json;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Format;
import org.crunode.jobs.internal.print.Style;

/** A result, with the style in which it is to be printed and the notes that go with it. */
public final class Answer {
  private final Result result;
  private final Style style;
  private final List<String> notes;

  Answer(Result result, Style style, List<String> notes) {
    this.result = result;
    this.style = style;
    this.notes = notes;
  }

  public List<String> notes() {
    return notes;
  }

  /** Returns the JSON object, without the notes. */
  public Map<String, Object> json() {
    return result.json(style);
  }

  public void write(Format format, Writer out) {
    Lines lines = new Lines(out);
    if (format == Format.JSON) {
      Map<String, Object> json = json();
      if (!notes.isEmpty()) {
        json.put("notes", notes);
      }
      Json.write(json, out);
      lines.add("");
    } else {
      result.write(format, style, lines);
    }
  }
}
