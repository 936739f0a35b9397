package org.hushlink.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  private static void assertNear(double value, double truth, double units) {
    assertThat(value).isCloseTo(truth, within(units * Math.ulp(truth)));
  }

  @Test
  void agreesWithStrictMathOverEveryScale() {
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 30_000; draw++) {
      double x =
          Math.exp(random.nextDouble(-1, 1) * (draw % 3 == 0 ? 709 : draw % 3 == 1 ? 40 : 2));
      double below = -x / (1.001 + 1.001 * x);
      assertNear(Elementary.log(x), StrictMath.log(x), 4);
      assertNear(Elementary.log1p(x), StrictMath.log1p(x), 4);
      assertNear(Elementary.log1p(below), StrictMath.log1p(below), 4);
      assertNear(Elementary.expm1(below), StrictMath.expm1(below), 100);
      assertNear(Elementary.expm1(-below), StrictMath.expm1(-below), 100);
    }
  }

  @Test
  void keepsTheSpecialValues() {
    assertThat(Elementary.log(1)).isZero();
    assertThat(Elementary.log1p(0)).isZero();
    assertThat(Elementary.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Elementary.log1p(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Elementary.log(-1)).isNaN();
    assertThat(Elementary.log1p(Double.NaN)).isNaN();
  }
}
