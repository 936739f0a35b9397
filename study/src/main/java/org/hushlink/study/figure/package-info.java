/** Line charts with intervals, as PNG and PDF. Knows nothing of radio. */
@NullMarked
package org.hushlink.study.figure;

import org.jspecify.annotations.NullMarked;
