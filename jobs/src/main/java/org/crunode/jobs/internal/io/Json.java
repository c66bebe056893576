package org.crunode.jobs.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON as maps, lists, strings, booleans and numbers. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(200)
                  .maxNumberLength(InputFiles.MAX_LENGTH)
                  .maxStringLength(InputFiles.MAX_LENGTH)
                  .build())
          .build();

  /** A number or null, exactly as it was written. */
  public record Literal(String text) {
    public static final Literal NULL = new Literal("null");

    @Override
    public String toString() {
      return text;
    }
  }

  private Json() {}

  /** Parses an object into the map, which keeps what was read if the text is broken. */
  public static Map<String, Object> parse(String text, Map<String, Object> into) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw Failure.invalid("expected a JSON object, not " + Failure.quote(text));
      }
      return members(parser, into);
    } catch (StreamConstraintsException e) {
      throw Failure.tooLarge(
          "the JSON is nested deeper than the limit of 200, or has too long a key");
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceFirst("(?s)(\\s*\\((start marker|for \\w+ starting)|: enable `).*", "");
      throw Failure.invalid(
          "broken JSON at column " + e.getLocation().getColumnNr() + ": " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses an object, or an array of them. */
  public static List<Object> objects(String text) {
    Object value = parse("{\"\":" + text + "}", new LinkedHashMap<>()).getOrDefault("", List.of());
    return value instanceof List<?> items ? List.copyOf(items) : List.of(value);
  }

  private static Map<String, Object> members(JsonParser parser, Map<String, Object> into)
      throws IOException {
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      into.put(key, value(parser));
    }
    return into;
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> members(parser, new LinkedHashMap<>());
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> new Literal(parser.getText());
    };
  }

  public static String text(Object value) {
    StringWriter text = new StringWriter();
    write(value, text);
    return text.toString();
  }

  public static void write(Object value, Writer out) {
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      write(value, generator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Literal
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long) {
      out.writeRawValue(value.toString());
    } else {
      out.writeString(value.toString());
    }
  }
}
