/** All the SQL of the fit loop. It keeps and fetches, and leaves the decisions to the rules. */
@NullMarked
package io.krillstream.messaging.fit.store;

import org.jspecify.annotations.NullMarked;
