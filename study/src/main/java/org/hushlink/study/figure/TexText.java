package org.hushlink.study.figure;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Writes any text so that LaTeX prints it and runs none of it, with no package. */
final class TexText {
  /** Characters, each followed by what prints it. */
  private static final Map<Integer, String> SYMBOLS =
      table(
          """
          \\ \\textbackslash{} { \\{ } \\} _ \\_ % \\% & \\& # \\# $ {\\char36} ^ \\^{} ~ \\~{}
          < \\textless{} > \\textgreater{} | \\textbar{} " \\texttt{\\char34} ` {}`{}
          ß \\ss{} æ \\ae{} Æ \\AE{} ø \\o{} Ø \\O{} ł \\l{} Ł \\L{} œ \\oe{} Œ \\OE{}
          – \\textendash{} — \\textemdash{} ‘ ` ’ ' “ `` ” '' … \\dots{} \u00a0 ~
          − $-$ ± $\\pm$ × $\\times$ · $\\cdot$ ° $^\\circ$ ² $^2$ ³ $^3$ µ $\\mu$
          ≤ $\\leq$ ≥ $\\geq$ ≈ $\\approx$ ≠ $\\neq$ ∞ $\\infty$ → $\\to$
          α $\\alpha$ β $\\beta$ γ $\\gamma$ δ $\\delta$ ε $\\varepsilon$ ϵ $\\epsilon$ ζ $\\zeta$
          η $\\eta$ θ $\\theta$ ι $\\iota$ κ $\\kappa$ λ $\\lambda$ μ $\\mu$ ν $\\nu$ ξ $\\xi$ ο $o$
          π $\\pi$ ρ $\\rho$ σ $\\sigma$ τ $\\tau$ υ $\\upsilon$ φ $\\varphi$ ϕ $\\phi$ χ $\\chi$
          ψ $\\psi$ ω $\\omega$ Γ $\\Gamma$ Δ $\\Delta$ Θ $\\Theta$ Λ $\\Lambda$ Ξ $\\Xi$ Π $\\Pi$
          Σ $\\Sigma$ Φ $\\Phi$ Ψ $\\Psi$ Ω $\\Omega$
          """);

  /** Combining accents, each followed by the name of its command. */
  private static final Map<Integer, String> ACCENTS =
      table(
          "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r"
              + " \u030b H \u030c v \u0327 c");

  private TexText() {}

  private static Map<Integer, String> table(String pairs) {
    String[] words = pairs.strip().split("\\s+", -1);
    Map<Integer, String> table = new HashMap<>();
    for (int k = 0; k < words.length; k += 2) {
      table.put(words[k].codePointAt(0), words[k + 1]);
    }
    return Map.copyOf(table);
  }

  /** Returns the source. What pdfLaTeX has no letter for is left to LuaLaTeX and XeLaTeX. */
  static String of(String text) {
    StringBuilder tex = new StringBuilder();
    for (Lettering.Span span : Lettering.spans(text)) {
      tex.append(span.subscript() ? "\\textsubscript{" : "");
      for (int letter : span.text().codePoints().toArray()) {
        String unicodeOnly =
            "\\ifdefined\\Umathcode{}" + Character.toString(letter) + "\\else?\\fi{}";
        // Two hyphens would become a dash.
        boolean ligature = letter == '-' && !tex.isEmpty() && tex.charAt(tex.length() - 1) == '-';
        tex.append(ligature ? "{}" : "").append(portable(letter).orElse(unicodeOnly));
      }
      tex.append(span.subscript() ? "}" : "");
    }
    return tex.toString();
  }

  /** Returns what prints a character in every LaTeX, if anything does. */
  static Optional<String> portable(int letter) {
    if (SYMBOLS.containsKey(letter)) {
      return Optional.of(SYMBOLS.get(letter));
    }
    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
    if (letter < 0x7f) {
      return Optional.of(parts);
    }
    if (!parts.matches("[A-Za-z].")) {
      return Optional.empty();
    }
    String base = parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1);
    return Optional.ofNullable(ACCENTS.get(parts.codePointAt(1)))
        .map(accent -> "\\" + accent + "{" + base + "}");
  }
}
