/**
 * The default method: each objective as a program for the interior-point solver, the search for a
 * feasible start, and the proofs.
 */
@NullMarked
package org.hushlink.internal.method.local;

import org.jspecify.annotations.NullMarked;
