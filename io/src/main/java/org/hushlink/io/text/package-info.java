/** Text as people save and type it, and the error for input that cannot be used. */
@NullMarked
package org.hushlink.io.text;

import org.jspecify.annotations.NullMarked;
