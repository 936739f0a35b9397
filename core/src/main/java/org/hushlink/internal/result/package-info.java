/**
 * The one way out for powers: checked allocations, answers, and the clock that all methods share.
 */
@NullMarked
package org.hushlink.internal.result;

import org.jspecify.annotations.NullMarked;
