/** The growth model as a service. */
@NullMarked
package io.krillstream.growth;

import org.jspecify.annotations.NullMarked;
