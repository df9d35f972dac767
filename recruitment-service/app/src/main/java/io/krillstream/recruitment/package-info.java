/** The recruitment model as a service. */
@NullMarked
package io.krillstream.recruitment;

import org.jspecify.annotations.NullMarked;
