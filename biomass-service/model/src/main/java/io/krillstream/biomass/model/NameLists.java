package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on the names of strata and hauls that settings list. */
final class NameLists {

    private static final int MAX_NAMES = 2000;

    private NameLists() {}

    /** The names as the readers of files spell them. A list that was left out is empty. */
    static List<String> checked(String setting, @Nullable List<String> names) {
        List<String> given = requireNonNullElse(names, List.of());
        Require.within("the number of " + setting, given.size(), 0, MAX_NAMES);
        given.forEach(name -> Names.fault(name).ifPresent(fault -> {
            throw new IllegalArgumentException(setting + ": " + fault);
        }));
        List<String> normal = given.stream().map(Names::normal).toList();
        Require.distinct(setting, normal);
        return normal;
    }
}
