package org.hushlink.study.report;

import java.util.Base64;
import java.util.List;
import org.hushlink.io.text.SafeText;

/** A self-contained page. Every method takes plain text, so there is no way to inject markup. */
public final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff;
             max-width: 76rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc; }
      p, ul { max-width: 50rem; }
      .notice { background: #fff6e0; border-left: 4px solid #e69f00; padding: .6rem 1rem; }
      figure { display: inline-block; vertical-align: top; width: 24rem; max-width: 100%;
               margin: .5rem 1rem 1rem 0; }
      img { width: 100%; }
      figcaption { font-size: .85rem; color: #444; }
      .scroll { overflow-x: auto; margin: 1rem 0; }
      table { border-collapse: collapse; font-size: .85rem; font-variant-numeric: tabular-nums; }
      th, td { padding: .3rem .6rem; border-bottom: 1px solid #ddd; text-align: left; }
      th { border-bottom: 2px solid #888; vertical-align: bottom; }
      td.short { white-space: nowrap; }
      tbody tr:hover { background: #f3f6f9; }
      pre { background: #f5f5f5; padding: 1rem; white-space: pre-wrap; font-size: .85rem; }
      </style>
      """;

  /** A cell up to this long is never broken over lines. */
  private static final int SHORT_CELL = 36;

  private final StringBuilder page = new StringBuilder(HEAD);

  /** Starts a page. */
  public Html(String title) {
    element("title", title);
    page.append("</head>\n<body>\n");
    element("h1", title);
  }

  /** Starts a section. */
  public void heading(String text) {
    element("h2", text);
  }

  /** Starts a part of a section. */
  public void subheading(String text) {
    element("h3", text);
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    element("p", text);
  }

  /** Adds a paragraph that the reader must not miss. */
  public void notice(String text) {
    page.append("<p class=\"notice\">").append(escape(text)).append("</p>\n");
  }

  /** Adds a paragraph that ends in a link to a file beside the page. */
  public void paragraph(String text, String file) {
    page.append("<p>").append(escape(text)).append(' ').append(link(file, file)).append("</p>\n");
  }

  /** Adds a bulleted list. */
  public void list(List<String> items) {
    page.append("<ul>\n");
    items.forEach(item -> element("li", item));
    page.append("</ul>\n");
  }

  /** Adds lines of a file. */
  public void listing(List<String> lines) {
    page.append("<pre>");
    lines.forEach(line -> page.append(escape(line)).append('\n'));
    page.append("</pre>\n");
  }

  /** Adds a table. */
  public void table(ReportTable table) {
    page.append("<div class=\"scroll\"><table>\n<thead><tr>");
    table.header().forEach(name -> page.append("<th>").append(escape(name)).append("</th>"));
    page.append("</tr></thead>\n<tbody>\n");
    for (List<String> row : table.body()) {
      page.append("<tr>");
      for (String cell : row) {
        page.append(cell.length() <= SHORT_CELL ? "<td class=\"short\">" : "<td>");
        page.append(escape(cell)).append("</td>");
      }
      page.append("</tr>\n");
    }
    page.append("</tbody></table></div>\n");
  }

  void figure(byte[] png, String caption, String pdfFile) {
    page.append("<figure><img alt=\"")
        .append(escape(caption))
        .append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(png))
        .append("\"><figcaption>")
        .append(escape(caption))
        .append(' ')
        .append(link(pdfFile, "PDF"))
        .append("</figcaption></figure>\n");
  }

  /** Returns the finished page. */
  public String text() {
    return page + "</body>\n</html>\n";
  }

  private void element(String tag, String text) {
    page.append('<').append(tag).append('>').append(escape(text));
    page.append("</").append(tag).append(">\n");
  }

  private static String link(String file, String text) {
    return "<a href=\"./" + escape(file) + "\">" + escape(text) + "</a>";
  }

  private static String escape(String text) {
    return SafeText.terminal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
