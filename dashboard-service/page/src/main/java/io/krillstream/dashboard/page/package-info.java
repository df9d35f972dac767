/** The web page's files, and the report that is made from them. */
@NullMarked
package io.krillstream.dashboard.page;

import org.jspecify.annotations.NullMarked;
