package org.hushlink.internal.linalg;

/**
 * Speeds up a fixed-point iteration x ← g(x) that converges linearly. Of the last few images it
 * takes the affine combination whose residuals g(x) − x combine to the least norm. That removes the
 * slowest modes, at O(n) a step. The result may be worse; the caller must judge it.
 */
public final class AndersonAcceleration {
  private final int length;
  private final int depth;

  /**
   * The changes of the residual between steps, made orthonormal, and those of the image to match.
   */
  private final double[][] residualChanges;

  private final double[][] imageChanges;
  private final double[] lastResidual;
  private final double[] lastImage;
  private int stored = -1;

  /** Makes room for vectors of this length, and remembers this many steps before it starts anew. */
  public AndersonAcceleration(int length, int depth) {
    this.length = length;
    this.depth = depth;
    residualChanges = new double[depth][];
    imageChanges = new double[depth][];
    lastResidual = new double[Kernels.padded(length)];
    lastImage = new double[lastResidual.length];
  }

  /** Forgets all steps. */
  public void restart() {
    stored = -1;
  }

  /**
   * Given x and its image, replaces x by the next point to try. Returns whether it extrapolated.
   */
  public boolean advance(double[] x, double[] image) {
    stored = stored == depth ? 0 : stored;
    if (stored >= 0) {
      remember(x, image);
    }
    stored = Math.max(stored, 0);
    for (int j = 0; j < length; j++) {
      lastResidual[j] = image[j] - x[j];
      lastImage[j] = image[j];
      x[j] = image[j];
    }
    for (int k = 0; k < stored; k++) {
      double along = Kernels.dot(residualChanges[k], lastResidual, lastResidual.length);
      Kernels.addScaled(imageChanges[k], -along, x, length);
    }
    return stored > 0;
  }

  private void remember(double[] x, double[] image) {
    int width = lastResidual.length;
    if (residualChanges[stored] == null) {
      residualChanges[stored] = new double[width];
      imageChanges[stored] = new double[width];
    }
    double[] residual = residualChanges[stored];
    double[] moved = imageChanges[stored];
    for (int j = 0; j < length; j++) {
      residual[j] = image[j] - x[j] - lastResidual[j];
      moved[j] = image[j] - lastImage[j];
    }
    double before = Kernels.dot(residual, residual, width);
    for (int k = 0; k < stored; k++) {
      double along = Kernels.dot(residualChanges[k], residual, width);
      Kernels.addScaled(residualChanges[k], -along, residual, length);
      Kernels.addScaled(imageChanges[k], -along, moved, length);
    }
    double after = Kernels.dot(residual, residual, width);
    if (after > 1e-12 * before) {
      Kernels.scale(residual, 1 / Math.sqrt(after), residual, width);
      Kernels.scale(moved, 1 / Math.sqrt(after), moved, width);
      stored++;
    } else {
      stored = 0;
    }
  }
}
