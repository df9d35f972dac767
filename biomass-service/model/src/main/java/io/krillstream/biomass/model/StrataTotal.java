package io.krillstream.biomass.model;

import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Require;
import java.util.List;

/** Strata that are added up under one name. */
public record StrataTotal(String name, List<String> strata) {

    public StrataTotal {
        Require.that(name != null && Names.fault(name).isEmpty(), "a total needs a name");
        strata = NameLists.checked("strata", strata);
        Require.that(!strata.isEmpty(), "strata must name those that are added up");
    }
}
