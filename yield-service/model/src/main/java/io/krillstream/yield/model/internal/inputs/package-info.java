/** The model's inputs, from other estimators' results or from a file. */
@NullMarked
package io.krillstream.yield.model.internal.inputs;

import org.jspecify.annotations.NullMarked;
