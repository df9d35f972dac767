/** What the services say to each other, and on which topics. */
@NullMarked
package io.krillstream.exchange.event;

import org.jspecify.annotations.NullMarked;
