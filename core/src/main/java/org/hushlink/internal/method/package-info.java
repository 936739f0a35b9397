/** Hands a problem to the method that was asked for. */
@NullMarked
package org.hushlink.internal.method;

import org.jspecify.annotations.NullMarked;
