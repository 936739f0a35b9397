package org.hushlink.study.channel;

/** A distribution of channels. Models that are equal draw the same channels. */
public interface ChannelModel {
  /** Returns the number of links. */
  int links();

  /** Returns the channels of a trial, which depend on nothing but the arguments. */
  Gains draw(long seed, long trial);
}
