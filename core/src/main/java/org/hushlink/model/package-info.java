/**
 * The radio model: effective interference at users and eavesdroppers, rates, and their derivatives.
 */
@NullMarked
package org.hushlink.model;

import org.jspecify.annotations.NullMarked;
