/** Standing in for the CMIX program. */
@NullMarked
package io.krillstream.cli.internal.cmix;

import org.jspecify.annotations.NullMarked;
