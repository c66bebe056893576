package org.crunode.jobs.internal.batch;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crunode.CrunodeException;
import org.crunode.jobs.internal.command.Answer;
import org.crunode.jobs.internal.command.Job;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Json;
import org.crunode.jobs.internal.io.OutputFiles;
import org.crunode.jobs.internal.io.Words;
import org.crunode.jobs.internal.print.Format;

/** The line that answers a job. */
final class Replies {
  private Replies() {}

  static Object id(Map<String, Object> keys) {
    for (Map.Entry<String, Object> entry : keys.entrySet()) {
      if (Words.fold(entry.getKey()).equals("id")) {
        return entry.getValue();
      }
    }
    return Json.Literal.NULL;
  }

  static CharSequence inline(Object id, Format format, Answer answer) {
    if (format == Format.JSON) {
      return line(id, answer.json(), answer.notes());
    }
    StringWriter text = new StringWriter();
    answer.write(format, text);
    return line(id, Map.of("text", text), answer.notes());
  }

  /** Writes an answer to its file, and returns the line that says so. */
  static CharSequence written(Object id, Job job, Answer answer) {
    String file = job.output().orElseThrow();
    OutputFiles.write(file, out -> answer.write(job.format(), out));
    return line(id, Map.of("output", file), answer.notes());
  }

  static CharSequence error(Object id, String place, CrunodeException failure) {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("code", Failure.code(failure));
    error.put("message", place + failure.getMessage());
    return line(id, Map.of("error", error), List.of());
  }

  static CharSequence line(Object id, Map<String, Object> body, List<String> notes) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("id", id));
    json.putAll(body);
    if (!notes.isEmpty()) {
      json.put("notes", notes);
    }
    StringWriter line = new StringWriter();
    Json.write(json, line);
    return line.getBuffer();
  }
}
