package org.hushlink.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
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
      assertNear(Elementary.expm1(below), StrictMath.expm1(below), 8);
      assertNear(Elementary.expm1(-below), StrictMath.expm1(-below), 8);
    }
  }

  /** The certificates count these bounds against themselves, so the truth here has 40 digits. */
  @Test
  void keepsItsStatedErrorBounds() {
    SplittableRandom random = new SplittableRandom(2);
    for (int draw = 0; draw < 1500; draw++) {
      // The series is at its worst where the argument is nearly a power of 2 times √2.
      double worst = Math.scalb(Math.sqrt(2) * random.nextDouble(0.99, 1.01), draw % 7 - 3);
      double x = draw % 2 == 0 ? worst : Math.exp(random.nextDouble(-30, 30));
      assertLogarithm(Elementary.log(x), new BigDecimal(x));
      assertLogarithm(Elementary.log1p(x), new BigDecimal(x).add(BigDecimal.ONE));
      assertLogarithm(Elementary.log1p(worst - 1), new BigDecimal(worst - 1).add(BigDecimal.ONE));
      double rate = draw % 2 == 0 ? random.nextDouble(0.2, 0.3) : Math.min(x, 70);
      BigDecimal truth = exp(new BigDecimal(rate)).subtract(BigDecimal.ONE);
      assertThat(relativeError(new BigDecimal(Elementary.expm1(rate)), truth))
          .isLessThan(Elementary.EXPM1_ERROR);
    }
  }

  private static void assertLogarithm(double value, BigDecimal argument) {
    assertThat(relativeError(exp(new BigDecimal(value)), argument))
        .isLessThanOrEqualTo(Elementary.LOG_ERROR * Math.abs(value));
  }

  private static double relativeError(BigDecimal value, BigDecimal truth) {
    return Math.abs(value.subtract(truth).divide(truth, MathContext.DECIMAL64).doubleValue());
  }

  private static BigDecimal exp(BigDecimal x) {
    MathContext digits = new MathContext(50);
    BigDecimal small = x.divide(BigDecimal.valueOf(1 << 16), digits);
    BigDecimal sum = BigDecimal.ONE;
    for (int k = 14; k > 0; k--) {
      sum = BigDecimal.ONE.add(sum.multiply(small).divide(BigDecimal.valueOf(k), digits), digits);
    }
    return sum.pow(1 << 16, digits);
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
