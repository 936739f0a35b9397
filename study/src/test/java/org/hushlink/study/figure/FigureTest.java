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
    assertThat(Scale.swept(new double[] {1, 10, 100, 1000}).share(10) * 1.1 - 0.05)
        .isCloseTo(1 / 3.0, within(1e-12));
    assertThat(Scale.swept(new double[] {1, 25, 50, 75, 100}).logarithmic()).isFalse();
  }

  private static Figure figure(int groups, int variants) {
    List<Figure.Line> lines =
        IntStream.range(0, groups * variants)
            .mapToObj(
                k ->
                    new Figure.Line(
                        "Line " + k,
                        k / variants,
                        k % variants,
                        List.of(
                            new Figure.Point(1, k, k - 0.3, k + 0.3),
                            new Figure.Point(2, Double.NaN, Double.NaN, Double.NaN),
                            new Figure.Point(3, k + 1, Double.NaN, Double.NaN))))
            .toList();
    return new Figure("Power (mW)", "Rate (bit/s/Hz)", List.of(), lines);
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
      // A pen's group is its marker.
      assertThat(figure.lines().stream().map(line -> LineStyle.of(figure, line)))
          .extracting(pen -> List.of(pen.group(), pen.dash()))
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
