/** Simulated surveys with a known truth, and how the estimators fare on them. */
@NullMarked
package io.krillstream.benchmarks.studies;

import org.jspecify.annotations.NullMarked;
