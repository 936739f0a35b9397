/** Dense kernels whose results do not depend on the instruction set or the thread count. */
@NullMarked
package org.hushlink.internal.linalg;

import org.jspecify.annotations.NullMarked;
