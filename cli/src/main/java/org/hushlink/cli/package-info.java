/** The commands, and what they print for people. */
@NullMarked
package org.hushlink.cli;

import org.jspecify.annotations.NullMarked;
