/** Proofs that no powers do better, or that none meet the floors. They trust no solver. */
@NullMarked
package org.hushlink.internal.certificate;

import org.jspecify.annotations.NullMarked;
