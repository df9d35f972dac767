/** Seeded resampling, and the summaries that results are made of. */
@NullMarked
package io.krillstream.statistics;

import org.jspecify.annotations.NullMarked;
