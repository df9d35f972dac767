/** The ship's sender: watches a folder, and keeps what is new until the link takes it. */
@NullMarked
package io.krillstream.cli.sender;

import org.jspecify.annotations.NullMarked;
