/** Linear programs with proved bounds, by the simplex method. It knows nothing of radio. */
@NullMarked
package org.hushlink.internal.optim.lp;

import org.jspecify.annotations.NullMarked;
