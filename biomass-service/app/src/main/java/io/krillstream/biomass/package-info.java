/** The biomass model as a service. */
@NullMarked
package io.krillstream.biomass;

import org.jspecify.annotations.NullMarked;
