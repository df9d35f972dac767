/** When a survey was made: its austral season, and the order of its legs. */
@NullMarked
package io.krillstream.survey.season;

import org.jspecify.annotations.NullMarked;
