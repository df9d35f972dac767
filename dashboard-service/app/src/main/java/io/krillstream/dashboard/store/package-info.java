/** What has been read from the topics. It is kept on disk, and read again at every start. */
@NullMarked
package io.krillstream.dashboard.store;

import org.jspecify.annotations.NullMarked;
