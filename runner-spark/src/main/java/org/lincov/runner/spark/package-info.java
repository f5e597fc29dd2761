/** A study runner and a tracker that spread their work with Apache Spark. Nothing here is API. */
@org.jspecify.annotations.NullMarked
package org.lincov.runner.spark;
