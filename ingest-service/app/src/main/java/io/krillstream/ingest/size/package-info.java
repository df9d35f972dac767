/** How large a survey is, and how large it may become. */
@NullMarked
package io.krillstream.ingest.size;

import org.jspecify.annotations.NullMarked;
