/** The simulation section of Sheng et al.: its figures, tables and claims. */
@NullMarked
package org.hushlink.study.paper;

import org.jspecify.annotations.NullMarked;
