/** Serves what is on the result topics. */
@NullMarked
package io.krillstream.dashboard.internal;

import org.jspecify.annotations.NullMarked;
