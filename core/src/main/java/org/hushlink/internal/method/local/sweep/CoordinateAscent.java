package org.hushlink.internal.method.local.sweep;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;

/**
 * Gauss-Seidel ascent on benefit − price × cost, which is Dinkelbach's form of the objective.
 *
 * <p>With the others fixed, the slope in one power is gain − loss. The gain is the link's own
 * secrecy and the leaks that it jams; the loss is the interference price and the cost of energy.
 * The best response takes loss/gain to be linear in the power, which is exact for constant prices,
 * and is checked against the true sum wherever it moves another link's interference much. Silence
 * and full power are tried exactly too, since the sum need not be concave in one power.
 */
final class CoordinateAscent {
  /** Below this relative change of interference, prices can be trusted without a check. */
  private static final double SMALL = 0.05;

  /** How often in one sweep all links may be priced by a product with the whole matrix. */
  private static final int MAX_PRODUCTS = 4;

  final RunningSums sums;

  /** The slope in each link's power when it last responded. */
  final double[] slope;

  /** The nats that a unit of cost must earn. */
  double price;

  /** The nats that a unit of each power takes from the links that a neighbourhood leaves out. */
  final double[] externality;

  private final AffineModel model;

  // For each active link: how fast its rate falls with K and its leak with J, and how fast those
  // fade.
  private final double[] harm;
  private final double[] harmFading;
  private final double[] help;
  private final double[] helpFading;
  private final double[] perInterference;
  private double totalHelp;
  private double totalHelpFading;
  private double perLeastJamming;
  private double perLeastInterference;
  private double lossFading;
  private double userCoupling;
  private boolean jumps;

  /** Each link's interference price, if hasLosses. */
  private final double[] losses;

  private boolean hasLosses;
  private int spareProducts;

  /** By what share interference may have moved since the prices were worked out. */
  private double drift;

  /** NaN when a step has made it unknown. */
  private double benefit;

  CoordinateAscent(AffineModel model) {
    this.model = model;
    sums = new RunningSums(model);
    slope = new double[model.links];
    harm = new double[Kernels.padded(model.links)];
    losses = new double[harm.length];
    externality = new double[model.links];
    harmFading = new double[model.links];
    help = new double[model.links];
    helpFading = new double[model.links];
    perInterference = new double[model.links];
  }

  /**
   * Lets some links respond in turn, and returns what that gained.
   *
   * @param held a link that keeps its power, or −1
   * @param jumps whether silence and full power are tried
   */
  double sweep(int[] links, int count, int held, boolean jumps) {
    this.jumps = jumps;
    spareProducts = count == model.links ? MAX_PRODUCTS : 0;
    drift = Double.POSITIVE_INFINITY;
    benefit = Double.NaN;
    double gained = 0;
    for (int k = 0; k < count; k++) {
      gained += links[k] == held ? 0 : respond(links[k]);
    }
    return gained;
  }

  /** Returns the most power that a link could want: what it would choose if it harmed nobody. */
  double selfish(int link) {
    double upper = model.upper[link];
    if (!model.hasCost || price == 0) {
      return upper;
    }
    double worth = model.weights[link] > 0 ? model.weights[link] : 1;
    return Math.max(model.lower[link], Math.min(upper, worth / (price * model.costSlope[link])));
  }

  /** Sets how fast each link's rate falls with its K, and its leak with its J. */
  void copyPrices(double[] ofInterference, double[] ofJamming) {
    updatePrices();
    Arrays.fill(ofInterference, 0);
    for (int k = 0; k < sums.count; k++) {
      int i = sums.active[k];
      ofInterference[i] = harm[i];
      ofJamming[i] = help[i];
    }
  }

  private void updatePrices() {
    totalHelp = 0;
    totalHelpFading = 0;
    perLeastJamming = 0;
    perLeastInterference = isDense() ? 0 : Double.NaN;
    if (isDense()) {
      Arrays.fill(harm, 0);
    }
    for (int k = 0; k < sums.count; k++) {
      addPrices(sums.active[k]);
    }
    drift = 0;
    hasLosses = false;
  }

  /** After a small step, updates only the link itself and those that hear it well. */
  private void updatePricesNear(int j) {
    double[] column = model.column(j);
    double audible = SMALL / sums.powers[j];
    for (int k = 0; k < sums.count; k++) {
      int i = sums.active[k];
      if (column[i] * perInterference[i] > audible || i == j) {
        totalHelp -= help[i];
        totalHelpFading -= helpFading[i];
        addPrices(i);
      }
    }
  }

  private void addPrices(int i) {
    double atUser = sums.atUser(i);
    double atEavesdropper = sums.atEavesdropper(i);
    double signal = model.direct[i] * sums.powers[i];
    double leaked = model.leak[i] * sums.powers[i];
    double weight = signal * atEavesdropper > leaked * atUser ? model.weights[i] : 0;
    double userProduct = atUser * (atUser + signal);
    double eavesdropperProduct = atEavesdropper * (atEavesdropper + leaked);
    double inverse = 1 / (userProduct * eavesdropperProduct);
    double perUser = inverse * eavesdropperProduct;
    double perEavesdropper = inverse * userProduct;
    double perJamming = perEavesdropper * (atEavesdropper + leaked);
    perInterference[i] = perUser * (atUser + signal);
    harm[i] = weight * signal * perUser;
    harmFading[i] = harm[i] * (2 * atUser + signal) * perUser;
    help[i] = weight * leaked * perEavesdropper;
    helpFading[i] = help[i] * (2 * atEavesdropper + leaked) * perEavesdropper;
    totalHelp += help[i];
    totalHelpFading += helpFading[i];
    perLeastJamming = Math.max(perLeastJamming, perJamming);
    if (perInterference[i] > perLeastInterference) {
      perLeastInterference = perInterference[i];
    }
  }

  /** Returns whether so many links are active that a loop over all of them is the faster. */
  private boolean isDense() {
    return 2 * sums.count > model.links;
  }

  /** Returns the interference price of a link's power, and sets lossFading and userCoupling. */
  private double interferencePrice(int j) {
    double loudest = model.loudness[j] * perLeastInterference;
    if (loudest * model.upper[j] <= 2 * SMALL) {
      // The price of so faint a link hardly changes with its power.
      lossFading = 0;
      userCoupling = loudest;
      return faintLoss(j);
    }
    double[] column = model.column(j);
    double loss = 0;
    double fading = 0;
    // The bits of positive floats order them without a branch.
    int most = 0;
    for (int k = 0; k < sums.count; k++) {
      int i = sums.active[k];
      double gain = column[i];
      loss += gain * harm[i];
      fading += gain * gain * harmFading[i];
      most = Math.max(most, Float.floatToRawIntBits((float) (gain * perInterference[i])));
    }
    lossFading = fading;
    userCoupling = Float.intBitsToFloat(most);
    return loss;
  }

  private double respond(int j) {
    if (drift > SMALL) {
      updatePrices();
    }
    double loss = interferencePrice(j);
    double jamming = model.jamming[j];
    // The largest share by which a unit of this power changes any active link's K or J.
    double coupling = Math.max(userCoupling, jamming * perLeastJamming);
    double power = sums.powers[j];
    boolean counted = power > 0 && model.weights[j] > 0;
    double gain = jamming * (counted ? totalHelp - help[j] : totalHelp);
    double gainFading =
        jamming * jamming * (counted ? totalHelpFading - helpFading[j] : totalHelpFading);
    double atUser = sums.atUser(j);
    double atEavesdropper = sums.atEavesdropper(j);
    double advantage = model.direct[j] * atEavesdropper - model.leak[j] * atUser;
    double ownSlope = 0;
    if (advantage > 0) {
      double received = atUser + model.direct[j] * power;
      double overheard = atEavesdropper + model.leak[j] * power;
      double inverse = 1 / (received * overheard);
      ownSlope = model.weights[j] * advantage * inverse;
      gain += ownSlope;
      gainFading += ownSlope * (model.direct[j] * overheard + model.leak[j] * received) * inverse;
    }
    double external = externality[j];
    loss += price * model.costSlope[j] + (external > 0 ? external : 0);
    gain -= external > 0 ? 0 : external;
    slope[j] = gain - loss;
    double bend = loss * gainFading - gain * lossFading;
    double wanted = bend > 0 ? power + slope[j] * gain / bend : slope[j] > 0 ? model.upper[j] : 0;
    wanted =
        wanted > model.upper[j]
            ? model.upper[j]
            : wanted > model.lower[j] ? wanted : model.lower[j];
    double gained = wanted == power ? 0 : step(j, wanted, coupling);
    boolean isCoupled = coupling * model.upper[j] > SMALL;
    return jumps && isCoupled && (gain > 0 || power > 0)
        ? gained + jump(j, gain - ownSlope, loss, ownSlope, coupling)
        : gained;
  }

  /** One product prices all links, and pays while prices last for much of a sweep. */
  private double faintLoss(int j) {
    if (!hasLosses && spareProducts-- > 0) {
      Arrays.fill(losses, 0);
      Kernels.forWidth(losses.length)
          .addCombination(model.rows, harm, model.links, losses, losses.length);
      hasLosses = true;
    }
    return hasLosses ? losses[j] : Kernels.dot(model.column(j), harm, harm.length);
  }

  /** Moves toward a best response, and returns the gain. */
  private double step(int j, double wanted, double coupling) {
    double power = sums.powers[j];
    double change = wanted - power;
    if (coupling * Math.abs(change) <= SMALL) {
      benefit = Double.NaN;
      sums.setPower(j, wanted);
      if (power == 0 || wanted == 0 || model.jamming[j] * perLeastJamming * power > SMALL) {
        drift = Double.POSITIVE_INFINITY;
      } else if (coupling * power > SMALL) {
        updatePricesNear(j);
        drift += SMALL * Math.abs(change) / power;
      } else {
        drift += coupling * Math.abs(change);
      }
      return 0.5 * slope[j] * change;
    }
    for (int attempt = 0; attempt < 3; attempt++, change *= 0.3) {
      double gained = tryPower(j, attempt == 0 ? wanted : power + change);
      if (gained > 0) {
        return gained;
      }
    }
    return 0;
  }

  /** Tries silence and full power, unless a bound shows that to be useless. */
  private double jump(int j, double jammingGain, double loss, double ownSlope, double coupling) {
    double power = sums.powers[j];
    double top = selfish(j);
    // The link's own rate is concave, and the others' loss grows by at most 1/(1 − share).
    boolean stays = loss <= ownSlope * (1 - coupling * power);
    double gained = power > model.lower[j] && !stays ? tryPower(j, model.lower[j]) : 0;
    if (power == 0 && !model.isWeighted) {
      double atEavesdropper = sums.atEavesdropper(j);
      double own = 1 + ownSlope * top * atEavesdropper / (atEavesdropper + model.leak[j] * top);
      // The others' growths shrink by at least the factor 1 + loss × top / spread, unless one loses
      // all its secrecy on the way. Such a jump is passed over.
      double spread = 1 + coupling * top;
      if (own * (1 + jammingGain * top) * spread <= spread + loss * top) {
        return 0;
      }
    }
    return gained == 0 && power < 0.7 * top ? tryPower(j, top) : gained;
  }

  /** Takes a power if the true sum rises, and returns the rise. */
  private double tryPower(int j, double power) {
    benefit = Double.isNaN(benefit) ? sums.benefit() : benefit;
    double next = sums.benefitWith(j, power);
    double charge = price * model.costSlope[j] + externality[j];
    double gained = next - benefit - charge * (power - sums.powers[j]);
    if (!(gained > 1e-13 * benefit)) {
      return 0;
    }
    sums.setPower(j, power);
    benefit = next;
    drift = Double.POSITIVE_INFINITY;
    return gained;
  }
}
