/** The law of yearly recruits, and its fit to the proportions that surveys have seen. */
@NullMarked
package io.krillstream.yield.model.internal.recruits;

import org.jspecify.annotations.NullMarked;
