/** Runs a study on Apache Spark. Only the command line of SparkStudy is kept stable. */
@NullMarked
package org.hushlink.spark;

import org.jspecify.annotations.NullMarked;
