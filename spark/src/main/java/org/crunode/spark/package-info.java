/** Crunode on Apache Spark. For programs, there is {@link org.crunode.spark.JobFunction}. */
@NullMarked
package org.crunode.spark;

import org.jspecify.annotations.NullMarked;
