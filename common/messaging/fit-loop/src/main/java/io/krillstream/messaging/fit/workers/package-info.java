/** The consumers of the survey and work topics, which apply the rules to the store and announce what comes of it. */
@NullMarked
package io.krillstream.messaging.fit.workers;

import org.jspecify.annotations.NullMarked;
