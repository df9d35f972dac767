/** Results as text and as files. */
@NullMarked
package io.krillstream.cli.internal.output;

import org.jspecify.annotations.NullMarked;
