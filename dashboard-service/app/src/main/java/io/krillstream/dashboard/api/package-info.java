/** The routes for results, their tables and their changes. */
@NullMarked
package io.krillstream.dashboard.api;

import org.jspecify.annotations.NullMarked;
