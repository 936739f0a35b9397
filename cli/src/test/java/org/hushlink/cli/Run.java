package org.hushlink.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;

/** One run of the command line, in this process. */
record Run(int code, String out, String err) {
  static final String EXAMPLES = "../examples/";

  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, () -> false);
    int code =
        new Main(terminal)
            .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<Node> lines() {
    return out.lines().map(line -> Documents.parseJson(line, "output", 1)).toList();
  }

  Node json() {
    return Documents.parseJson(out, "output (" + err + ")", 1);
  }

  static double[] numbers(Node list) {
    return list.items().stream().mapToDouble(Node::number).toArray();
  }
}
