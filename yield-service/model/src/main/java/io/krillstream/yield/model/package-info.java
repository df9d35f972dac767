/** The krill yield model: the share of the biomass that may be caught under CCAMLR's two rules. */
@NullMarked
package io.krillstream.yield.model;

import org.jspecify.annotations.NullMarked;
