/** The speed and the memory of reading recordings. */
@NullMarked
package io.krillstream.benchmarks.echo;

import org.jspecify.annotations.NullMarked;
