/** Loads on a running stack, and comparisons with an earlier release. */
@NullMarked
package io.krillstream.benchmarks.load;

import org.jspecify.annotations.NullMarked;
