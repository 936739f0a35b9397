/** The input: channel gains, power limits, floors, and what is known of each channel. */
@NullMarked
package org.hushlink.network;

import org.jspecify.annotations.NullMarked;
