/** What a method of your own implements to take part in a study. */
@NullMarked
package org.hushlink.study.method;

import org.jspecify.annotations.NullMarked;
