/** Results as files for other programs. */
@NullMarked
package io.krillstream.cli.exports;

import org.jspecify.annotations.NullMarked;
