package io.krillstream.biomass.model;

import java.util.List;

/**
 * The published procedure that an estimate is nearest to.
 *
 * @param departures in words, each choice that was made otherwise
 * @param inWords both together, such as "CCAMLR 2019, but with plain means"
 */
public record Procedure(String name, List<String> departures, String inWords) {}
