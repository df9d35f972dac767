/** Acoustic biomass by length (Smith et al. 2023; Jolly and Hampton 1990). */
@NullMarked
package io.krillstream.biomass.model;

import org.jspecify.annotations.NullMarked;
