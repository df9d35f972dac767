/** Tables as CSV that is safe to open in a spreadsheet. */
@NullMarked
package io.krillstream.exchange.tables;

import org.jspecify.annotations.NullMarked;
