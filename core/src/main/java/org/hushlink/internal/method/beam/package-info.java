/** Transmitters with several antennas: fixed directions, the best beams and artificial noise. */
@NullMarked
package org.hushlink.internal.method.beam;

import org.jspecify.annotations.NullMarked;
