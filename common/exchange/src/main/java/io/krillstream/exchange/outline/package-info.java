/** What a page or a report shows of the records themselves. */
@NullMarked
package io.krillstream.exchange.outline;

import org.jspecify.annotations.NullMarked;
