/** Simulation studies and speed measurements. Each prints the table that the docs hold. */
@NullMarked
package io.krillstream.benchmarks;

import org.jspecify.annotations.NullMarked;
