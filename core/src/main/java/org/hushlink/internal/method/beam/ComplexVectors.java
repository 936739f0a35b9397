package org.hushlink.internal.method.beam;

/** Arithmetic on complex vectors, each stored as re₀, im₀, re₁, im₁, and so on. */
final class ComplexVectors {
  /** Vectors whose cosine is below this are orthogonal to within rounding. */
  private static final double ORTHOGONAL = 1e-14;

  private static final int MAX_SWEEPS = 30;

  private ComplexVectors() {}

  /** Returns the vector of this dimension that is 1 on one axis. */
  static double[] unit(int dimension, int axis) {
    double[] vector = new double[2 * dimension];
    vector[2 * axis] = 1;
    return vector;
  }

  /** Returns Re aᴴb. */
  static double realInner(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k += 2) {
      sum += a[k] * b[k] + a[k + 1] * b[k + 1];
    }
    return sum;
  }

  /** Returns Im aᴴb. */
  static double imagInner(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k += 2) {
      sum += a[k] * b[k + 1] - a[k + 1] * b[k];
    }
    return sum;
  }

  /** Writes aᴴb as one entry of a vector. */
  static void inner(double[] a, double[] b, double[] out, int entry) {
    double real = 0;
    double imag = 0;
    for (int k = 0; k < a.length; k += 2) {
      real += a[k] * b[k] + a[k + 1] * b[k + 1];
      imag += a[k] * b[k + 1] - a[k + 1] * b[k];
    }
    out[2 * entry] = real;
    out[2 * entry + 1] = imag;
  }

  /** Returns |aᴴb|². */
  static double squaredInner(double[] a, double[] b) {
    double real = realInner(a, b);
    double imag = imagInner(a, b);
    return real * real + imag * imag;
  }

  static double squaredNorm(double[] a) {
    return realInner(a, a);
  }

  /** Adds (real + i imag) × a to out. */
  static void add(double real, double imag, double[] a, double[] out) {
    for (int k = 0; k < a.length; k += 2) {
      out[k] += real * a[k] - imag * a[k + 1];
      out[k + 1] += real * a[k + 1] + imag * a[k];
    }
  }

  /** Returns Σ weights[k] × vectors[k], for complex weights. There must be a vector. */
  static double[] combination(double[][] vectors, double[] weights) {
    double[] sum = new double[vectors[0].length];
    for (int k = 0; k < vectors.length; k++) {
      add(weights[2 * k], weights[2 * k + 1], vectors[k], sum);
    }
    return sum;
  }

  /** Returns the inner product of each of some vectors with one more. */
  static double[] inners(double[][] vectors, double[] b) {
    double[] products = new double[2 * vectors.length];
    for (int k = 0; k < vectors.length; k++) {
      inner(vectors[k], b, products, k);
    }
    return products;
  }

  static double[] scaled(double[] a, double factor) {
    double[] product = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      product[k] = factor * a[k];
    }
    return product;
  }

  /** Returns a vector in the same direction with this squared norm; a zero vector stays zero. */
  static double[] withPower(double[] a, double power) {
    double now = squaredNorm(a);
    return scaled(a, now > 0 ? Math.sqrt(power) / Math.sqrt(now) : 0);
  }

  /**
   * Rotates pairs of vectors in place until all are orthogonal, which leaves Σ a aᴴ as it was
   * (one-sided Jacobi). They end as that matrix's eigenvectors, with the eigenvalues as their
   * squared norms.
   */
  static void orthogonalize(double[][] vectors) {
    double[] norms = new double[vectors.length];
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
      rotated = false;
      double largest = 0;
      for (int j = 0; j < vectors.length; j++) {
        norms[j] = squaredNorm(vectors[j]);
        largest = Math.max(largest, norms[j]);
      }
      // Dependent vectors shrink without end, and never become orthogonal.
      double negligible = 1e-60 * largest;
      for (int j = 0; j < vectors.length; j++) {
        for (int k = 0; k < j; k++) {
          rotated |= Math.min(norms[j], norms[k]) > negligible && rotate(vectors, norms, k, j);
        }
      }
    }
  }

  private static boolean rotate(double[][] vectors, double[] norms, int first, int second) {
    double[] a = vectors[first];
    double[] b = vectors[second];
    double real = realInner(a, b);
    double imag = imagInner(a, b);
    double overlap = Math.sqrt(real * real + imag * imag);
    if (!(overlap > ORTHOGONAL * Math.sqrt(norms[first]) * Math.sqrt(norms[second]))) {
      return false;
    }
    double cotangent = (norms[second] - norms[first]) / (2 * overlap);
    double tangent =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double sineReal = tangent * cosine * real / overlap;
    double sineImag = tangent * cosine * imag / overlap;
    for (int k = 0; k < a.length; k += 2) {
      double re = a[k];
      double im = a[k + 1];
      a[k] = cosine * re - sineReal * b[k] - sineImag * b[k + 1];
      a[k + 1] = cosine * im - sineReal * b[k + 1] + sineImag * b[k];
      b[k] = cosine * b[k] + sineReal * re - sineImag * im;
      b[k + 1] = cosine * b[k + 1] + sineReal * im + sineImag * re;
    }
    norms[first] = squaredNorm(a);
    norms[second] = squaredNorm(b);
    return true;
  }
}
