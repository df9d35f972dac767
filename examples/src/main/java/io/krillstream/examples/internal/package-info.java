/** The simulator that makes the example cruise. */
@NullMarked
package io.krillstream.examples.internal;

import org.jspecify.annotations.NullMarked;
