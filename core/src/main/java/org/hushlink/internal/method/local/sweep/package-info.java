/** The first rung for sums: coordinate ascent and local search, at O(M²) a sweep. */
@NullMarked
package org.hushlink.internal.method.local.sweep;

import org.jspecify.annotations.NullMarked;
