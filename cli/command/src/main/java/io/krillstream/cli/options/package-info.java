/** Options that several commands share. */
@NullMarked
package io.krillstream.cli.options;

import org.jspecify.annotations.NullMarked;
