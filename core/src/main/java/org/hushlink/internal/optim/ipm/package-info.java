/** A primal-dual interior-point solver for smooth programs. It knows nothing of radio. */
@NullMarked
package org.hushlink.internal.optim.ipm;

import org.jspecify.annotations.NullMarked;
