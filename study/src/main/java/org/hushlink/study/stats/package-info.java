/** Means, intervals and comparisons, gathered one trial at a time. */
@NullMarked
package org.hushlink.study.stats;

import org.jspecify.annotations.NullMarked;
