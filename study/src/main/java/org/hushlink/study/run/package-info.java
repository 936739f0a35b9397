/** Takes a study from its plan to a finished folder. */
@NullMarked
package org.hushlink.study.run;

import org.jspecify.annotations.NullMarked;
