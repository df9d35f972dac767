/** CCAMLR's two decision rules, over many runs. */
@NullMarked
package io.krillstream.yield.model.internal.rules;

import org.jspecify.annotations.NullMarked;
