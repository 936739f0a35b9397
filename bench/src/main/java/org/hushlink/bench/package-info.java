/** Times Hushlink beside other solvers, on the same seeded networks and in the same run. */
@NullMarked
package org.hushlink.bench;

import org.jspecify.annotations.NullMarked;
