package org.hushlink.study;

/**
 * A study file, its channels or its folder cannot be used. The message names the place, the value
 * and the fix.
 */
public final class InvalidStudyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  InvalidStudyException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
