/** Where a trial's gains come from: a random model or a file. */
@NullMarked
package org.hushlink.study.channel;

import org.jspecify.annotations.NullMarked;
