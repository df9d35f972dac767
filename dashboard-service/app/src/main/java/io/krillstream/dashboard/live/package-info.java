/** Follows the topics, and passes changes on. */
@NullMarked
package io.krillstream.dashboard.live;

import org.jspecify.annotations.NullMarked;
