/** Reads a study's {@code figures}, and makes each from its trials. */
@NullMarked
package org.hushlink.study.plot;

import org.jspecify.annotations.NullMarked;
