/** One simulated stock, and its years under a constant catch. */
@NullMarked
package io.krillstream.yield.model.internal.stock;

import org.jspecify.annotations.NullMarked;
