/**
 * A network as an optimisation problem: scaled gains, linear constraints, and one class for each
 * objective.
 */
@NullMarked
package org.hushlink.internal.problem;

import org.jspecify.annotations.NullMarked;
