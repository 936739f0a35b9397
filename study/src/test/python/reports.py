"""Compiles a study's figures with pdfLaTeX, and measures its report and the paper's in Chromium.

Usage, from the repository's root: python3 study/src/test/python/reports.py [FOLDER]
"""

import html
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

NAME = r"run_1 50% \input{x} #$&^~"
STUDY = """
title: A report with many columns and long names
trials: 12
channels: {model: geometric, links: 2, area: 60 m, linkDistance: [5 m, 20 m], antennas: 3,
           fading: rician, ricianFactor: 6 dB}
network: {noise: -90 dBm, bandwidth: 5 MHz, beamforming: mrt}
methods: [newton, ignore-eavesdropper]
cases:
  'NAME': {}
  "ε_EV ≤ 0.1, <naïve> [a], b=c -- 日本": {beamforming: zf}
sweep: {maxPower: [1 mW, 10 mW, 100 mW], minSecrecyRate: [0.1, 1]}
figures:
  - {name: band, xUnit: dBm, yUnit: Mbit/s, at: {minSecrecyRate: 1}, formats: [png, tex]}
  - {name: bars, y: transmitPower, yScale: log, intervals: bars, legend: upper-left, width: 18 cm,
     height: 7 cm, xLabel: 'NAME', formats: [png, tex]}
  - {kind: cdf, formats: [png, tex]}
  - {kind: convergence, formats: [png, tex]}
  - {kind: layout, formats: [png, tex]}
  - {kind: beam-pattern, methods: newton, formats: [png, tex]}
""".replace("NAME", NAME)

# A report allows no script of its own, so a page that frames it does the measuring.
FRAMES = """<!DOCTYPE html><body><pre id="found"></pre><script>
const found = [];
for (const page of PAGES) for (const width of [375, 1280]) {
  const frame = document.createElement("iframe");
  Object.assign(frame, {src: page, width: width, height: 800});
  frame.onload = () => {
    const report = frame.contentDocument;
    const all = (selector) => [...report.querySelectorAll(selector)];
    const top = (selector) => report.querySelector(selector).getBoundingClientRect().top;
    const cut = (element) =>
      element.getBoundingClientRect().right > width ||
      element.scrollWidth > element.clientWidth + 1;
    found.push({
      page: page, width: width,
      cutOff: all("html, p, pre, img, table, td").filter(cut).length,
      broken: all("img").filter((image) => image.naturalWidth == 0).length,
      firstFigure: top("img"), firstTable: top("table"),
      asTable: report.querySelector("thead").offsetHeight > 0,
      opening: report.querySelector("p").textContent,
    });
    document.getElementById("found").textContent = JSON.stringify(found);
  };
  document.body.append(frame);
}
</script>"""


def run(*words: str | Path, folder: Path = Path()) -> str:
    done = subprocess.run(words, cwd=folder, capture_output=True, check=False)
    output = done.stdout.decode(errors="replace")
    if done.returncode != 0:
        sys.exit(f"{words[0]} failed:\n{output[-2000:]}{done.stderr.decode(errors='replace')}")
    return output


def compile_text(source: Path) -> str:
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", source.name, folder=source.parent)
    return run("pdftotext", source.with_suffix(".pdf"), "-")


def check_latex(folder: Path) -> None:
    figures = sorted(folder.glob("figure-*.tex"))
    assert len(figures) == 6, figures
    paper = folder / "paper.tex"
    paper.write_text(
        r"\documentclass{article}\usepackage{pgfplots}\begin{document}"
        + "".join(rf"\input{{{figure.stem}}}\par " for figure in figures)
        + r"The end.\end{document}"
    )
    whole = compile_text(paper)
    # LaTeX's usual fonts draw an underscore as a rule, which is no text.
    printed = r"1 50% \input{x} #$&"
    assert whole.count(printed) >= len(figures), whole
    assert "The end." in whole, whole
    assert printed in compile_text(folder / "figure-cdf.tex")
    print(f"pdfLaTeX: {len(figures)} figures in a document, and one alone")


def check_browser(work: Path, pages: list[str]) -> None:
    frames = work / "frames.html"
    frames.write_text(FRAMES.replace("PAGES", json.dumps(pages)))
    dom = run(
        "chromium",
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--allow-file-access-from-files",
        f"--user-data-dir={work / 'profile'}",
        "--dump-dom",
        frames.as_uri(),
    )
    found = json.loads(html.unescape(re.findall(r'<pre id="found">(.*?)</pre>', dom)[0]))
    assert len(found) == 2 * len(pages), found
    for view in found:
        assert view["cutOff"] == 0, view
        assert view["broken"] == 0, view
        assert view["firstFigure"] < min(800, view["firstTable"]), view
        assert view["asTable"] == (view["width"] == 1280), view
        assert "A floor is" in view["opening"], view
        assert "common draws are" in view["opening"], view
    print(f"Chromium: {len(pages)} reports at 375 and 1,280 pixels")


def main(work: Path) -> None:
    (work / "study.yaml").write_text(STUDY, encoding="utf-8")
    run("./hushlink", "study", work / "study.yaml", "--out", work / "study")
    run("./hushlink", "reproduce", "--trials", "2", "--out", work / "paper")
    check_latex(work / "study")
    check_browser(work, ["study/report.html", "paper/report.html"])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if len(sys.argv) > 1 else scratch).resolve())
