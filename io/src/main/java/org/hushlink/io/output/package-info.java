/** Result and array files, written so that a failure never damages an earlier one. */
@NullMarked
package org.hushlink.io.output;

import org.jspecify.annotations.NullMarked;
