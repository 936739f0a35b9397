/** What to solve for, how, and what comes back. */
@NullMarked
package org.hushlink.solve;

import org.jspecify.annotations.NullMarked;
