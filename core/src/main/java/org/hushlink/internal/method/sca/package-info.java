/**
 * The path-following algorithms of Sheng et al. Names in code font, such as {@code dc3}, are the
 * paper's equation labels; docs/paper.md maps them to classes and lists the departures.
 */
@NullMarked
package org.hushlink.internal.method.sca;

import org.jspecify.annotations.NullMarked;
