/** What Jazzer calls. The script {@code benchmarks/fuzz} runs it. */
@NullMarked
package io.krillstream.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
