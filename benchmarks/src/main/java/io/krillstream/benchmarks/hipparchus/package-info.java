/** Our own numerical code beside that of Hipparchus. Not a public interface. */
@NullMarked
package io.krillstream.benchmarks.hipparchus;

import org.jspecify.annotations.NullMarked;
