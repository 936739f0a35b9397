package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;

/**
 * The probability F that Σ c_j χ_j − k χ_0 exceeds y > 0, for independent unit exponentials χ.
 *
 * <p>F is the integral of f(s) = e^(−sy) / (s (1 + ks) Π(1 − c_j s)) / 2πi, upward through the real
 * axis between 0 and the first pole. Partial fractions would cancel for near-equal c_j. Instead the
 * trapezoid rule runs along a hyperbola through the real saddle of f, where nothing cancels, so
 * small probabilities keep their relative accuracy. The rule checks itself against its own even
 * nodes. With many weak interferers f grows to the right, and the hyperbola is then straightened.
 *
 * <p>Where Σ c_j χ_j seldom falls below y, the contour crosses the poles at 0 and −1/k instead.
 * Their residues add up to the paper's closed form, and what is left to integrate is so small that
 * a few nodes do.
 */
final class OutageIntegral {
  /** The rule at twice the step must agree this well; its own error is then about the square. */
  private static final double COARSE_AGREEMENT = 2e-6;

  private static final double NEGLIGIBLE = 1e-14;
  private static final int MAX_REFINEMENTS = 14;

  /** The poles are crossed if y is this many standard deviations below the mean of Σ c_j χ_j. */
  private static final double DEVIATIONS = 2;

  private static final double[] SERIES = {1 / 4.0, 1 / 3.0, 1 / 2.0, 1};

  /** The nodes s on the upper half of the contour. */
  double[] nodeReal = new double[16];

  double[] nodeImaginary = new double[16];

  /** f(s) ds / π at the nodes: the imaginary parts add up to the integral. */
  double[] termReal = new double[16];

  double[] termImaginary = new double[16];
  int nodes;

  /** The width of the saddle; the nodes serve while y moves by less than its inverse. */
  double width;

  double k;

  private double y;
  private double[] c = {};
  private double saddle;
  private boolean crossed;

  /** The sum of the residues that were crossed. */
  private double closedForm;

  /** −Σ c_j/(1 + c_j/k) is the slope in s of ln Π(1 − c_j s) at −1/k. */
  private double shrunkSum;

  /** Lays out the nodes for these values, and returns F. The array is kept. */
  double build(double[] c, double k, double y) {
    this.c = c;
    this.k = k;
    this.y = y;
    findSaddle();
    takeResidues();
    double bend = 0.5;
    double step = crossed ? 0.2 : 0.1;
    for (int refinement = 0; refinement < MAX_REFINEMENTS; refinement++) {
      if (!layOut(bend, step)) {
        bend /= 2;
      } else if (isResolved()) {
        break;
      } else {
        step /= 2;
      }
    }
    return probability();
  }

  /** Returns F at the current k and y. */
  double probability() {
    return closedForm + integral();
  }

  private double integral() {
    double sum = 0;
    for (int n = 0; n < nodes; n++) {
      sum += termImaginary[n];
    }
    return sum;
  }

  /** Returns −dF/dy where k rises by delta for each unit of y. */
  double fall(double delta) {
    double sum = -residue() * delta * residueSlope(delta);
    for (int n = 0; n < nodes; n++) {
      double re = nodeReal[n];
      double im = nodeImaginary[n];
      double norm = re * re + im * im;
      double scale = delta / (1 + 2 * k * re + k * k * norm);
      sum += termReal[n] * im * (1 + scale) + termImaginary[n] * (re + (re + k * norm) * scale);
    }
    return sum;
  }

  /** Returns the residue at −1/k if the contour has crossed it, and otherwise 0. */
  double residue() {
    return crossed ? closedForm - 1 : 0;
  }

  /** Returns the slope in k of the residue's logarithm, along the same path. */
  double residueSlope(double delta) {
    return (1 / delta + (shrunkSum - y) / k) / k;
  }

  /** Changes k and y a little, keeping the nodes; the product over interferers is not redone. */
  void move(double newK, double newY) {
    for (int n = 0; n < nodes; n++) {
      double re = nodeReal[n];
      double im = nodeImaginary[n];
      multiply(n, 1 + k * re, k * im);
      divide(n, 1 + newK * re, newK * im);
      multiplyByExp(n, (y - newY) * re, (y - newY) * im);
    }
    k = newK;
    y = newY;
    takeResidues();
  }

  private void takeResidues() {
    double excess = 0;
    double perK = 1 / k;
    shrunkSum = 0;
    for (int j = 0; crossed && j < c.length; j++) {
      double term = c[j] * perK;
      excess += term + excess * term;
      shrunkSum += c[j] / (1 + term);
    }
    closedForm = crossed ? -Elementary.expm1(y * perK - Elementary.log1p(excess)) : 0;
  }

  /** Returns how much of F lies outside the integral, and so lowers the accuracy that it needs. */
  private double allowance() {
    // Derivatives multiply the nodes by s, but not the residues.
    return 0.25 * Math.min(closedForm, 1e3 / Math.abs(saddle));
  }

  /** Newton's method on (ln f)′, which rises from −∞ to ∞, with bisection as its guard. */
  private void findSaddle() {
    double largest = 0;
    double mean = 0;
    double variance = 0;
    for (double value : c) {
      largest = value > largest ? value : largest;
      mean += value;
      variance += value * value;
    }
    crossed = y < mean - DEVIATIONS * Math.sqrt(variance) && mean <= k && variance > 0;
    double low = crossed ? -1 / k - (c.length + 2) / y : 0;
    double high = crossed ? -1 / k : 1 / largest;
    saddle = crossed ? high - (mean / y - 1) * mean / variance : 0.5 * high;
    for (int iteration = 0; iteration < 200; iteration++) {
      double own = k / (1 + k * saddle);
      double slope = -y - 1 / saddle - own;
      double curvature = 1 / (saddle * saddle) + own * own;
      for (double value : c) {
        double pole = value / (1 - value * saddle);
        slope += pole;
        curvature += pole * pole;
      }
      width = 1 / Math.sqrt(curvature);
      if (Math.abs(slope) * width < 0.02) {
        return;
      }
      low = slope < 0 ? saddle : low;
      high = slope < 0 ? high : saddle;
      double next = saddle - slope / curvature;
      saddle = next > low && next < high ? next : 0.5 * (low + high);
    }
  }

  /** Places nodes until their terms vanish; returns false if the terms grow instead. */
  private boolean layOut(double bend, double step) {
    double growth = Math.exp(step);
    double peak = 0;
    nodes = 0;
    for (double e = 1; e < 1e18; e *= growth) {
      double cosh = 0.5 * (e + 1 / e);
      double sinh = 0.5 * (e - 1 / e);
      int n = addNode(saddle + width * bend * (cosh - 1), width * sinh);
      double weight = (n == 0 ? 0.5 : 1) * step * width / Math.PI;
      termReal[n] = weight * bend * sinh;
      termImaginary[n] = weight * cosh;
      applyIntegrand(n);
      double size = Math.abs(termReal[n]) + Math.abs(termImaginary[n]);
      peak = n == 0 ? 2 * size : peak;
      if (!(size <= 3 * peak)) {
        return false;
      }
      if (size * cosh <= NEGLIGIBLE * (peak + allowance())) {
        break;
      }
    }
    return true;
  }

  private void applyIntegrand(int n) {
    double re = nodeReal[n];
    double im = nodeImaginary[n];
    double productRe = re * (1 + k * re) - k * im * im;
    double productIm = im * (1 + 2 * k * re);
    double exponent = -y * re;
    for (int j = 0; j < c.length; j += 2) {
      // Two factors at a time halve the chain of dependent multiplications.
      double other = j + 1 < c.length ? c[j + 1] : 0;
      double a = (1 - c[j] * re) * (1 - other * re) - c[j] * other * im * im;
      double b = (2 * c[j] * other * re - c[j] - other) * im;
      double next = productRe * a - productIm * b;
      productIm = productRe * b + productIm * a;
      productRe = next;
      double size = Math.abs(productRe) + Math.abs(productIm);
      if (size > 1e100 || size < 1e-100) {
        productRe /= size;
        productIm /= size;
        exponent -= Math.log(size);
      }
    }
    divide(n, productRe, productIm);
    multiplyByExp(n, exponent, -y * im);
  }

  private boolean isResolved() {
    double difference = 0;
    for (int n = 0; n < nodes; n++) {
      difference += n % 2 == 0 ? termImaginary[n] : -termImaginary[n];
    }
    double integral = integral();
    double scale = Math.sqrt(integral) * Math.sqrt(integral + allowance());
    return Math.abs(difference) <= COARSE_AGREEMENT * scale;
  }

  private int addNode(double re, double im) {
    if (nodes == nodeReal.length) {
      nodeReal = Arrays.copyOf(nodeReal, 2 * nodes);
      nodeImaginary = Arrays.copyOf(nodeImaginary, 2 * nodes);
      termReal = Arrays.copyOf(termReal, 2 * nodes);
      termImaginary = Arrays.copyOf(termImaginary, 2 * nodes);
    }
    nodeReal[nodes] = re;
    nodeImaginary[nodes] = im;
    return nodes++;
  }

  private void multiplyByExp(int n, double re, double im) {
    if (Math.abs(re) + Math.abs(im) < 1e-3) {
      // Four terms of the series, by Horner's rule, are exact to 14 digits here.
      double sumRe = 1;
      double sumIm = 0;
      for (double inverse : SERIES) {
        double next = 1 + inverse * (sumRe * re - sumIm * im);
        sumIm = inverse * (sumRe * im + sumIm * re);
        sumRe = next;
      }
      multiply(n, sumRe, sumIm);
    } else {
      double size = Math.exp(re);
      multiply(n, size * Math.cos(im), size * Math.sin(im));
    }
  }

  private void divide(int n, double re, double im) {
    double inverse = 1 / (re * re + im * im);
    multiply(n, re * inverse, -im * inverse);
  }

  private void multiply(int n, double re, double im) {
    double next = termReal[n] * re - termImaginary[n] * im;
    termImaginary[n] = termReal[n] * im + termImaginary[n] * re;
    termReal[n] = next;
  }
}
