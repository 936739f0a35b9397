/** Numeric arrays from MAT, HDF5, NumPy and table files, read in pieces. */
@NullMarked
package org.hushlink.io.array;

import org.jspecify.annotations.NullMarked;
