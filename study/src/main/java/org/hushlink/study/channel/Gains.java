package org.hushlink.study.channel;

import java.io.Serializable;

/**
 * The linear power gains of one trial. Nobody writes to the arrays.
 *
 * @param users a row for each user and a column for each transmitter
 * @param eavesdroppers a row for each eavesdropper
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Gains(double[][] users, double[][] eavesdroppers) implements Serializable {}
