/** What the benchmarks print. */
@NullMarked
package io.krillstream.benchmarks.internal.output;

import org.jspecify.annotations.NullMarked;
