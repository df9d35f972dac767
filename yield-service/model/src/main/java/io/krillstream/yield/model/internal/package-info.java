/** The layers of the yield model. */
@NullMarked
package io.krillstream.yield.model.internal;

import org.jspecify.annotations.NullMarked;
