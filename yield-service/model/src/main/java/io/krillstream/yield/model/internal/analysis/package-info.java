/** From a scenario to its result. */
@NullMarked
package io.krillstream.yield.model.internal.analysis;

import org.jspecify.annotations.NullMarked;
