/** Reads a study file into the list of solves that every trial makes. */
@NullMarked
package org.hushlink.study.plan;

import org.jspecify.annotations.NullMarked;
