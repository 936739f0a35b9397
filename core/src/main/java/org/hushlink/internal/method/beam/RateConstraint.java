package org.hushlink.internal.method.beam;

/**
 * The demand that a link's rate exceed its leak rate at one eavesdropper by r nats. With γ and η
 * the SINRs at the user and the eavesdropper, it has two forms, both of which must not be negative:
 *
 * <pre>
 * the SINR margin   ln γ − ln(e^r (1 + η) − 1),   which has no scale, but needs r > 0;
 * the rate margin   ln(1 + γ) − ln(1 + η) − r,    which lets a link fall silent.
 * </pre>
 *
 * @param eavesdropper −1 for a demand on the user's own rate
 * @param rate r itself, or what each unit of the variable adds to it
 * @param variable the program's variable that r is proportional to, or −1
 * @param perWatt whether r is also proportional to the link's consumed power
 */
record RateConstraint(
    int link, int eavesdropper, double rate, int variable, boolean perWatt, boolean isSinrMargin) {

  static RateConstraint floor(int link, int eavesdropper, double nats) {
    return new RateConstraint(link, eavesdropper, nats, -1, false, true);
  }

  boolean isFloor() {
    return variable < 0;
  }

  /** Returns the constraint's value. A rate margin is in units of the variable. */
  double value(double sinr, double leak, double demand) {
    return isSinrMargin
        ? Math.log(sinr / needed(leak, demand))
        : (Math.log1p(sinr) - Math.log1p(leak) - demand) / rate;
  }

  /** Returns the argument of the first logarithm. */
  double offered(double sinr) {
    return isSinrMargin ? sinr : 1 + sinr;
  }

  /** Returns the argument of the second logarithm, with r brought inside it. */
  double needed(double leak, double demand) {
    double growth = Math.expm1(demand);
    return isSinrMargin ? growth + (1 + growth) * leak : Math.exp(demand) * (1 + leak);
  }

  /** Returns the factor on the difference of the logarithms. */
  double scale() {
    return isSinrMargin ? 1 : 1 / rate;
  }
}
