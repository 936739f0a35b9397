/**
 * The radio model: effective interference at users and eavesdroppers, rates, and their derivatives.
 */
@NullMarked
package org.hushlink.internal.problem;

import org.jspecify.annotations.NullMarked;
