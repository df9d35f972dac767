/** What makes an estimator a service: a projection of the survey topic, a queue of units to fit, and their results. */
@NullMarked
package io.krillstream.messaging.internal.fit;

import org.jspecify.annotations.NullMarked;
