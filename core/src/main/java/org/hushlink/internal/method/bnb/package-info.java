/** The global method: branch and bound, with a proved bound at every moment. */
@NullMarked
package org.hushlink.internal.method.bnb;

import org.jspecify.annotations.NullMarked;
