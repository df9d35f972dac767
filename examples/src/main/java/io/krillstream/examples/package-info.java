/** The simulator that makes the example cruise. */
@NullMarked
package io.krillstream.examples;

import org.jspecify.annotations.NullMarked;
