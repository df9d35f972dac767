/** Who may do what. */
@NullMarked
package io.krillstream.access.internal;

import org.jspecify.annotations.NullMarked;
