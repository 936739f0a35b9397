/**
 * The path-following algorithms of Sheng et al. Numbers in brackets, such as (8), are the equations
 * of the paper's preprint; docs/paper.md maps them to classes and lists the departures.
 */
@NullMarked
package org.hushlink.internal.method.sca;

import org.jspecify.annotations.NullMarked;
