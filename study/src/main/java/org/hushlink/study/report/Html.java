package org.hushlink.study.report;

import java.util.Arrays;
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
             max-width: 80rem; margin: 1rem auto; padding: 0 1rem; overflow-wrap: break-word; }
      h1 { font-size: 1.6rem; line-height: 1.25; margin-bottom: .5rem; }
      h2 { margin-top: 2rem; border-bottom: 1px solid #ccc; }
      p, ul { max-width: 54rem; }
      .notice { background: #fff6e0; border-left: 4px solid #e69f00; padding: .6rem 1rem; }
      .figures { display: grid; gap: 1.5rem; margin: 1rem 0;
                 grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); }
      figure { margin: 0; }
      figure.wide { grid-column: 1 / -1; max-width: 52rem; }
      img { width: 100%; }
      figcaption { font-size: .85rem; color: #444; }
      table { border-collapse: collapse; margin: 1rem 0; font-size: .85rem;
              font-variant-numeric: tabular-nums; }
      th, td { padding: .3rem .4rem; border-bottom: 1px solid #ddd; text-align: left; }
      th { border-bottom: 2px solid #888; vertical-align: bottom; }
      td { overflow-wrap: anywhere; min-width: 6.5rem; }
      td.short { white-space: nowrap; min-width: 0; }
      tbody tr:hover { background: #f3f6f9; }
      pre { background: #f5f5f5; padding: 1rem; white-space: pre-wrap; font-size: .85rem; }
      </style>
      """;

  /** In a window too narrow for a table, each row becomes a card of labelled values. */
  private static final String CARDS =
      """
      <style>@media (max-width: %drem) {
      ID, ID tbody { display: block; }
      ID thead { display: none; }
      ID tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr));
              align-items: end; padding: .5rem 0; border-bottom: 2px solid #bbb; }
      ID td { border: 0; padding: .2rem .5rem .2rem 0; white-space: normal; min-width: 0; }
      ID td.long { grid-column: 1 / -1; }
      ID td::before { content: attr(data-label); display: block; color: #555; font-size: .75rem; }
      }</style>
      """;

  /** A cell up to this long is never broken over lines. */
  private static final int SHORT_CELL = 20;

  private static final int LONG_CELL = 40;

  /** A table that needs more than the page's width in rem is always shown as cards. */
  private static final int PAGE_REM = 80;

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
    String id = "table" + page.length();
    int rem = remNeeded(table);
    page.append(CARDS.formatted(rem > PAGE_REM ? 1000 : rem + 3).replace("ID", "#" + id));
    page.append("<table id=\"").append(id).append("\">\n<thead><tr>");
    List<String> header = table.header();
    header.forEach(name -> page.append("<th>").append(escape(name)).append("</th>"));
    page.append("</tr></thead>\n<tbody>\n");
    for (List<String> row : table.body()) {
      page.append("<tr>");
      for (int k = 0; k < row.size(); k++) {
        int length = row.get(k).length();
        page.append("<td data-label=\"").append(escape(header.get(k))).append('"');
        page.append(
            length <= SHORT_CELL
                ? " class=\"short\""
                : length > LONG_CELL ? " class=\"long\"" : "");
        page.append('>').append(escape(row.get(k))).append("</td>");
      }
      page.append("</tr>\n");
    }
    page.append("</tbody></table>\n");
  }

  /** Returns a width that holds each column's longest unbroken text. */
  private static int remNeeded(ReportTable table) {
    List<String> header = table.header();
    List<List<String>> body = table.body();
    double rem = 0;
    for (int k = 0; k < header.size(); k++) {
      int letters =
          Arrays.stream(header.get(k).split(" ", -1)).mapToInt(String::length).max().orElse(0);
      for (List<String> row : body) {
        int length = row.get(k).length();
        letters = Math.max(letters, length <= SHORT_CELL ? length : SHORT_CELL * 2 / 3);
      }
      rem += 0.49 * letters + 0.8;
    }
    return (int) Math.ceil(rem);
  }

  void figures(List<Gallery.Exhibit> exhibits) {
    page.append("<div class=\"figures\">\n");
    for (Gallery.Exhibit exhibit : exhibits) {
      page.append(exhibit.wide() ? "<figure class=\"wide\">" : "<figure>")
          .append("<img alt=\"")
          .append(escape(exhibit.caption()))
          .append("\" src=\"data:image/png;base64,")
          .append(Base64.getEncoder().encodeToString(exhibit.png()))
          .append("\"><figcaption>")
          .append(escape(exhibit.caption()));
      exhibit.files().forEach((format, file) -> page.append(' ').append(link(file, format)));
      page.append("</figcaption></figure>\n");
    }
    page.append("</div>\n");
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
