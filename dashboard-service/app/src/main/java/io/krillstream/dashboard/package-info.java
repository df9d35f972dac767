/** Serves what is on the result topics. */
@NullMarked
package io.krillstream.dashboard;

import org.jspecify.annotations.NullMarked;
