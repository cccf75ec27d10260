package dev.comseg.bench.drive.yosys;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece of a JSON document. What it lacks reads as empty, since Yosys omits what is empty. */
record JsonValue(Map<String, JsonValue> fields, List<JsonValue> items, String text, int number) {
  private static final JsonValue ABSENT = new JsonValue(Map.of(), List.of(), "", 0);

  static JsonValue read(Path file, String name) {
    try (JsonParser parser = new JsonFactory().createParser(InputFile.open(file))) {
      return parser.nextToken() == null ? ABSENT : next(parser);
    } catch (JsonProcessingException e) {
      String text = "the JSON is damaged or cut off; write it again with Yosys's write_json";
      throw e.getLocation() == null
          ? new BadInputException(name, text)
          : new BadInputException(name, e.getLocation().getLineNr(), text);
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  JsonValue get(String field) {
    return fields.getOrDefault(field, ABSENT);
  }

  /** Returns a parameter or attribute as binary digits, even if it was written as a number. */
  String digits() {
    return text.isEmpty() ? Integer.toBinaryString(number) : text;
  }

  private static JsonValue next(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, JsonValue> fields = new LinkedHashMap<>();
      for (String name; (name = parser.nextFieldName()) != null; ) {
        parser.nextToken();
        fields.put(name, next(parser));
      }
      return new JsonValue(fields, List.of(), "", 0);
    }
    if (token == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(next(parser));
      }
      return new JsonValue(Map.of(), items, "", 0);
    }
    return token.isNumeric()
        ? new JsonValue(Map.of(), List.of(), "", parser.getNumberValue().intValue())
        : new JsonValue(Map.of(), List.of(), parser.getText(), 0);
  }
}
