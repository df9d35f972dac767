/** Tables as CSV that is safe to open in a spreadsheet. */
@NullMarked
package io.krillstream.survey.internal.tables;

import org.jspecify.annotations.NullMarked;
