package org.hushlink.study.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void anAxisCoversAnyRangeWithFewTrueLabels() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      double size = Math.pow(10, random.nextDouble(-15, 12));
      double least = size * random.nextGaussian();
      double most = least + (round % 10 == 0 ? 0 : size * Math.pow(10, random.nextDouble(-8, 1)));
      Scale scale = Scale.covering(least, most);
      assertThat(scale.share(least)).isBetween(-1e-6, 1 + 1e-6);
      assertThat(scale.share(most)).isBetween(-1e-6, 1 + 1e-6);
      assertThat(scale.ticks()).hasSizeBetween(2, 9);
      for (Scale.Tick tick : scale.ticks()) {
        double shown = Double.parseDouble(tick.label().replace('\u2212', '-'));
        assertThat(scale.share(shown)).isCloseTo(scale.share(tick.value()), within(1e-6));
      }
    }
  }

  @Test
  void decadesGetALogarithmicAxis() {
    assertThat(
            Scale.swept(new double[] {1, 10, 100, 1000}, FigureAxis.Spacing.AUTO).share(10) * 1.1
                - 0.05)
        .isCloseTo(1 / 3.0, within(1e-12));
    assertThat(
            Scale.swept(new double[] {1, 25, 50, 75, 100}, FigureAxis.Spacing.AUTO).logarithmic())
        .isFalse();
  }

  private static Figure figure(int groups, int variants) {
    List<Figure.Line> lines =
        IntStream.range(0, groups * variants)
            .mapToObj(
                k ->
                    new Figure.Line(
                        "Line " + k,
                        variants == 1 ? LineStyle.of(k) : LineStyle.of(k / variants, k % variants),
                        Figure.Joining.STRAIGHT,
                        List.of(
                            new Figure.Point(1, k, k - 0.3, k + 0.3),
                            new Figure.Point(2, Double.NaN, Double.NaN, Double.NaN),
                            new Figure.Point(3, k + 1, Double.NaN, Double.NaN))))
            .toList();
    Appearance look =
        new Appearance(
            252, Double.NaN, 8, Appearance.Legend.BELOW, Appearance.Intervals.BARS, false);
    return new Figure(
        FigureAxis.swept("Power (mW)", List.of()),
        FigureAxis.of("Rate (bit/s/Hz)"),
        lines,
        "",
        look);
  }

  @Test
  void anAxisKeepsItsLimitsAndItsTicksInsideThem() {
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      double least = Math.pow(10, random.nextDouble(-12, 6));
      double most = least * (1 + Math.pow(10, random.nextDouble(-2, 8)));
      FigureAxis axis =
          FigureAxis.counting("", round % 2 == 0)
              .between(least, round % 3 == 0 ? Double.NaN : most);
      Scale scale = Scale.of(axis, new double[] {0, least / 2, most});
      assertThat(scale.low()).isEqualTo(least);
      assertThat(scale.share(most)).isBetween(round % 3 == 0 ? 0 : 1 - 1e-9, 1 + 1e-6);
      assertThat(scale.ticks())
          .hasSizeBetween(2, 9)
          .allMatch(tick -> Math.abs(scale.share(tick.value()) - 0.5) < 0.51);
    }
  }

  @Test
  void aFigureHasTheSizeThatWasAskedFor() throws IOException {
    Figure usual = figure(2, 1);
    Appearance look =
        new Appearance(
            504, 216, 11, Appearance.Legend.UPPER_LEFT, Appearance.Intervals.BAND, false);
    byte[] png = Images.png(new Figure(usual.x(), usual.y(), usual.lines(), "A note", look));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2100, 900);
  }

  @Test
  void onlyAGreekLetterTakesASubscript() {
    assertThat(Lettering.width("\u03b5_EV"))
        .isStrictlyBetween(Lettering.width("\u03b5E"), Lettering.width("\u03b5EV"));
    assertThat(Lettering.width("run_1")).isGreaterThan(Lettering.width("run1"));
  }

  @Test
  void thePngStatesItsResolution() throws IOException {
    byte[] png = Images.png(figure(2, 1));
    int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
    assertThat(ByteBuffer.wrap(png).getInt(chunk + 4) * 0.0254).isCloseTo(300, within(0.01));
  }

  @Test
  void linesDifferInMoreThanColour() {
    for (Figure figure : List.of(figure(10, 1), figure(5, 2), figure(2, 5))) {
      assertThat(figure.lines().stream().map(Figure.Line::style))
          .extracting(pen -> List.of(pen.marker(), pen.dash()))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void thePdfShowsWhatThePngShows() throws IOException {
    Figure figure = figure(5, 2);
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(Images.png(figure)));
    try (PDDocument pdf = Loader.loadPDF(Images.pdf(figure))) {
      BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 300);
      int inked = 0;
      int different = 0;
      for (int y = 0; y < Math.min(png.getHeight(), page.getHeight()); y++) {
        for (int x = 0; x < Math.min(png.getWidth(), page.getWidth()); x++) {
          int green = png.getRGB(x, y) >> 8 & 0xff;
          inked += green < 128 ? 1 : 0;
          different += Math.abs(green - (page.getRGB(x, y) >> 8 & 0xff)) > 160 ? 1 : 0;
        }
      }
      assertThat(inked).isGreaterThan(10_000);
      assertThat(different).isLessThan(inked / 10);
    }
  }
}
