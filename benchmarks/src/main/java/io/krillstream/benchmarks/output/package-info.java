/** What the benchmarks print. */
@NullMarked
package io.krillstream.benchmarks.output;

import org.jspecify.annotations.NullMarked;
