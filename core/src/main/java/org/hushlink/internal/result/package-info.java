/** What every method shares on the way out: progress, stopping, and the result types. */
@NullMarked
package org.hushlink.internal.result;

import org.jspecify.annotations.NullMarked;
