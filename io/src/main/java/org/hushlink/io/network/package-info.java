/** Networks from files and flags, one at a time or in batches. */
@NullMarked
package org.hushlink.io.network;

import org.jspecify.annotations.NullMarked;
