/** The biomass model as a service. */
@NullMarked
package io.krillstream.biomass.internal;

import org.jspecify.annotations.NullMarked;
