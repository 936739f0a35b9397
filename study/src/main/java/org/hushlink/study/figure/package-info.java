/** Charts as PNG, PDF, SVG, pgfplots source and CSV. Knows nothing of radio. */
@NullMarked
package org.hushlink.study.figure;

import org.jspecify.annotations.NullMarked;
