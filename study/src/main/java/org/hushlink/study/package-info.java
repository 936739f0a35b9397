/** Monte Carlo studies. Start at {@link org.hushlink.study.Study}. */
@NullMarked
package org.hushlink.study;

import org.jspecify.annotations.NullMarked;
