/** An operator's repairs. */
@NullMarked
package io.krillstream.cli.admin;

import org.jspecify.annotations.NullMarked;
