/** Who may do what. */
@NullMarked
package io.krillstream.access;

import org.jspecify.annotations.NullMarked;
