package org.hushlink.study.channel;

/** How a signal weakens with distance. */
public sealed interface PathLoss {
  /** Returns the loss in dB at a distance of at least 1 m. */
  double decibels(double metres);

  /** A loss in dB at 1 m, and 10 × exponent dB more for each decade of distance. */
  record LogDistance(double exponent, double referenceLoss) implements PathLoss {
    @Override
    public double decibels(double metres) {
      return referenceLoss + 10 * exponent * StrictMath.log10(metres);
    }
  }

  /**
   * The median line-of-sight loss in a street canyon at UHF, from Recommendation ITU-R P.1411: 20
   * dB a decade up to the breakpoint 4 h₁h₂/λ and 40 beyond it, where it is |20 log(λ²/8πh₁h₂)| +
   * 6.
   */
  record Itu1411(double hertz, double transmitterHeight, double receiverHeight)
      implements PathLoss {
    private static final double SPEED_OF_LIGHT = 299_792_458;

    @Override
    public double decibels(double metres) {
      double wavelength = SPEED_OF_LIGHT / hertz;
      double heights = transmitterHeight * receiverHeight;
      double basic = 20 * StrictMath.log10(wavelength * wavelength / (8 * Math.PI * heights));
      double decades = StrictMath.log10(metres / (4 * heights / wavelength));
      return Math.abs(basic) + 6 + (decades > 0 ? 40 : 20) * decades;
    }
  }
}
