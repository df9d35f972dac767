/** Times work and whole commands. */
@NullMarked
package io.krillstream.benchmarks.timing;

import org.jspecify.annotations.NullMarked;
