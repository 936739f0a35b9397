/** Solves ranges of trials, the unit of work for threads and for clusters. */
@NullMarked
package org.hushlink.study.trial;

import org.jspecify.annotations.NullMarked;
