/** YAML and JSON documents as trees that know where each value stands. */
@NullMarked
package org.hushlink.io.document;

import org.jspecify.annotations.NullMarked;
