/** Finds the numbers in delimited text and spreadsheets, among titles, labels and blanks. */
@NullMarked
package org.hushlink.io.table;

import org.jspecify.annotations.NullMarked;
