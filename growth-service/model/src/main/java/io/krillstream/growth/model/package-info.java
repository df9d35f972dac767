/** Growth between two legs of a survey, from their length frequencies (Shelton et al. 2013). */
@NullMarked
package io.krillstream.growth.model;

import org.jspecify.annotations.NullMarked;
