/** A primal-dual interior-point solver for smooth programs. It knows nothing of radio. */
@NullMarked
package org.hushlink.interior;

import org.jspecify.annotations.NullMarked;
