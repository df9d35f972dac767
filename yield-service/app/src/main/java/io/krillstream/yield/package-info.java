/** The yield model as a service. */
@NullMarked
package io.krillstream.yield;

import org.jspecify.annotations.NullMarked;
