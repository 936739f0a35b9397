/** A finished study's tables, figures and HTML page. */
@NullMarked
package org.hushlink.study.report;

import org.jspecify.annotations.NullMarked;
