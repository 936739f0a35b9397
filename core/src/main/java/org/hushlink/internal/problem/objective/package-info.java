/** One class for each objective: its value, the form of its program, and when it can be proved. */
@NullMarked
package org.hushlink.internal.problem.objective;

import org.jspecify.annotations.NullMarked;
