/** Checks promised rates against random channels, sharing no formula with the model. */
@NullMarked
package org.hushlink.internal.simulation;

import org.jspecify.annotations.NullMarked;
