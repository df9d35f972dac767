/** What a survey collects: hauls, acoustic intervals and strata. */
@NullMarked
package io.krillstream.survey;

import org.jspecify.annotations.NullMarked;
