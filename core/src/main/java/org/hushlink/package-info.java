/** The entry point: solve, evaluate and simulate. */
@NullMarked
package org.hushlink;

import org.jspecify.annotations.NullMarked;
