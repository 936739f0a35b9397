package org.hushlink.io.document;

import java.io.IOException;
import java.io.Reader;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Feeds JSON to a tree. Comments, trailing commas and Python's NaN are let through. */
final class JsonSyntax {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(TreeBuilder.LONGEST_VALUE).build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .build();

  private JsonSyntax() {}

  static Node parse(Reader text, String source, long firstLine) throws IOException {
    TreeBuilder tree = new TreeBuilder(source);
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric() && tree.inList()) {
          tree.number(parser.getDoubleValue());
          continue;
        }
        moveTo(tree, parser.currentTokenLocation(), firstLine);
        switch (token) {
          case START_OBJECT, START_ARRAY -> tree.start(token == JsonToken.START_OBJECT);
          case END_OBJECT, END_ARRAY -> tree.end();
          case PROPERTY_NAME -> tree.key(parser.currentName());
          case VALUE_NULL -> tree.value(null);
          default -> tree.value(parser.getString());
        }
      }
    } catch (JacksonIOException e) {
      throw e.getCause();
    } catch (StreamConstraintsException e) {
      throw tree.tooLong();
    } catch (JacksonException e) {
      if (e.getLocation() != null) {
        moveTo(tree, e.getLocation(), firstLine);
      }
      // The rest of Jackson's message is about its own settings.
      String problem = e.getOriginalMessage().split(" \\((start marker|for |\\d+, from)", 2)[0];
      throw tree.fault("this is not valid JSON: " + problem);
    }
    return tree.root();
  }

  private static void moveTo(TreeBuilder tree, TokenStreamLocation location, long firstLine) {
    tree.at(firstLine + Math.max(location.getLineNr(), 1) - 1, location.getColumnNr());
  }
}
