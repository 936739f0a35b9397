/**
 * The interference K at a user and J at an eavesdropper, with their derivatives, for each kind of
 * channel knowledge.
 */
@NullMarked
package org.hushlink.internal.channel;

import org.jspecify.annotations.NullMarked;
