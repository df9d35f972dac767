/** Results as text, for a terminal. */
@NullMarked
package io.krillstream.cli.exports.printing;

import org.jspecify.annotations.NullMarked;
