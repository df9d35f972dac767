/** Follows the topics, and passes changes on. */
@NullMarked
package io.krillstream.dashboard.internal.live;

import org.jspecify.annotations.NullMarked;
