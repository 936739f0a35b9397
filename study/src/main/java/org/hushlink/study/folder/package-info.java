/** A study's folder: its lock, its manifest and the trials stored so far. */
@NullMarked
package org.hushlink.study.folder;

import org.jspecify.annotations.NullMarked;
