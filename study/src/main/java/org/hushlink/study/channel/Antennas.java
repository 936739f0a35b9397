package org.hushlink.study.channel;

import java.util.List;

/**
 * The sizes of a model's uniform linear arrays, whose antennas are half a wavelength apart.
 *
 * @param transmit at each transmitter; 0 for plain gains, without beams
 * @param eavesdroppers at each eavesdropper
 */
public record Antennas(int transmit, List<Integer> eavesdroppers) {}
