/** Simulated recordings with a known truth, for tests and benchmarks. */
@NullMarked
package io.krillstream.echo.simulated;

import org.jspecify.annotations.NullMarked;
