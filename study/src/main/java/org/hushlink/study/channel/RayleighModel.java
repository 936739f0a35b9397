package org.hushlink.study.channel;

import java.util.List;

/** Independent Rayleigh fading about mean power gains, of which each eavesdropper has one. */
public record RayleighModel(
    int links, double directGain, double crossGain, List<Double> eavesdropperGains)
    implements ChannelModel {

  @Override
  public Gains draw(long seed, long trial) {
    Draws draws = new Draws(seed, trial);
    double[][] gains = new double[links][links];
    double[][] overheard = new double[eavesdropperGains.size()][links];
    for (int j = 0; j < links; j++) {
      for (int i = 0; i < links; i++) {
        gains[i][j] = (i == j ? directGain : crossGain) * draws.fading(i, j);
      }
      for (int e = 0; e < overheard.length; e++) {
        overheard[e][j] = eavesdropperGains.get(e) * draws.fading(Draws.eavesdropper(e), j);
      }
    }
    return new Gains(gains, overheard);
  }
}
