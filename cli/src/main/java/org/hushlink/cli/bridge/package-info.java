/**
 * Serves the Python and MATLAB packages. A call arrives as a run of doubles, becomes the document
 * that a network file would hold, and takes the same road as one, so that units, checks and
 * messages exist once. Not an API: each package ships with the jar that it was written for.
 */
@org.jspecify.annotations.NullMarked
package org.hushlink.cli.bridge;
