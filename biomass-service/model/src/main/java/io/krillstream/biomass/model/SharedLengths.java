package io.krillstream.biomass.model;

import io.krillstream.survey.Haul;
import io.krillstream.survey.internal.Require;
import java.util.List;

/**
 * Strata whose backscatter is converted with one length frequency and one mass law.
 *
 * @param from the strata whose hauls give them. If none is named, and no haul, they are {@code strata}
 * @param hauls further hauls that give them, by name, wherever they lie
 */
public record SharedLengths(List<String> strata, List<String> from, List<String> hauls) {

    public SharedLengths {
        strata = NameLists.checked("strata", strata);
        from = NameLists.checked("from", from);
        hauls = NameLists.checked("hauls", hauls);
        Require.that(!strata.isEmpty(), "strata must name those that share the lengths");
    }

    /** The strata whose hauls are pooled. */
    public List<String> sourceStrata() {
        return from.isEmpty() && hauls.isEmpty() ? strata : from;
    }

    /** Whether this haul is one of those that are pooled. */
    public boolean takes(Haul haul) {
        return sourceStrata().contains(haul.stratum()) || hauls.contains(haul.haul());
    }
}
