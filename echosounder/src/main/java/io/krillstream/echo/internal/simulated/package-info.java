/** Simulated recordings with a known truth, for tests and benchmarks. */
@NullMarked
package io.krillstream.echo.internal.simulated;

import org.jspecify.annotations.NullMarked;
