package org.hushlink.io.document;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Feeds YAML to a tree. It takes the parser's events only, so no tag ever builds an object. */
final class YamlSyntax {
  private static final int BUFFER = 1 << 16;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final TreeBuilder tree;
  private final Map<Anchor, Node> anchors = new HashMap<>();
  private final Deque<Optional<Anchor>> openAnchors = new ArrayDeque<>();
  private int readSinceEvent;

  private YamlSyntax(String source) {
    tree = new TreeBuilder(source);
  }

  static Node parse(Reader text, String source) throws IOException {
    return new YamlSyntax(source).parse(text);
  }

  private Node parse(Reader text) throws IOException {
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(BUFFER).build();
    try {
      Parser parser = new ParserImpl(settings, new StreamReader(settings, new Input(text)));
      while (parser.hasNext()) {
        accept(parser.next());
      }
    } catch (MarkedYamlEngineException e) {
      moveTo(e.getProblemMark());
      throw tree.fault("this is not valid YAML: " + e.getProblem() + "; " + advice(e));
    } catch (YamlEngineException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw tree.fault("what follows is not valid YAML: " + e.getMessage());
    }
    return tree.root();
  }

  /**
   * Stops the parser from buffering an endless value, and replaces the no-break spaces of text
   * pasted from a web page, which YAML would take for letters.
   */
  private final class Input extends FilterReader {
    Input(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      readSinceEvent += count;
      if (readSinceEvent > TreeBuilder.LONGEST_VALUE) {
        throw tree.tooLong();
      }
      for (int i = offset; i < offset + count; i++) {
        target[i] = Character.getType(target[i]) == Character.SPACE_SEPARATOR ? ' ' : target[i];
      }
      return count;
    }
  }

  private static String advice(MarkedYamlEngineException e) {
    if (e.getProblem().contains("TAB")) {
      return "indent with spaces";
    }
    Optional<Mark> start = e.getContextMark();
    return "check the indentation, brackets, commas and quotes"
        + (start.isPresent() ? " from line " + (start.get().getLine() + 1) + " on" : "");
  }

  private void accept(Event event) {
    readSinceEvent = 0;
    moveTo(event.getStartMark());
    if (event instanceof ScalarEvent scalar) {
      scalar(scalar);
    } else if (event instanceof CollectionStartEvent start) {
      tree.start(start instanceof MappingStartEvent);
      openAnchors.push(start.getAnchor());
    } else if (event instanceof CollectionEndEvent) {
      remember(openAnchors.pop(), tree.end());
    } else if (event instanceof AliasEvent alias) {
      Node node = anchors.get(alias.getAlias());
      if (node == null) {
        String name = SafeText.quote(alias.getAlias().getValue());
        throw tree.fault("the alias " + name + " has no finished anchor before it");
      }
      tree.alias(node);
    }
  }

  private void scalar(ScalarEvent scalar) {
    String text = scalar.getValue();
    if (tree.expectsKey()) {
      tree.key(text);
      return;
    }
    if (tree.inList() && scalar.isPlain() && scalar.getAnchor().isEmpty()) {
      OptionalDouble number = Numbers.isPlain(text) ? Numbers.parse(text) : OptionalDouble.empty();
      if (number.isPresent()) {
        tree.number(number.getAsDouble());
        return;
      }
    }
    boolean empty = scalar.isPlain() && NULLS.contains(text);
    remember(scalar.getAnchor(), tree.value(empty ? null : text));
  }

  private void remember(Optional<Anchor> anchor, Node node) {
    if (anchor.isPresent()) {
      anchors.put(anchor.get(), node);
    }
  }

  private void moveTo(Optional<Mark> mark) {
    if (mark.isPresent()) {
      tree.at(mark.get().getLine() + 1L, mark.get().getColumn() + 1);
    }
  }
}
