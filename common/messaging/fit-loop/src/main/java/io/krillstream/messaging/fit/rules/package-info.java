/** When a revision is whole, which units to fit and when to synthesise. These rules touch no database or broker. */
@NullMarked
package io.krillstream.messaging.fit.rules;

import org.jspecify.annotations.NullMarked;
