package io.krillstream.survey.kind;

import java.util.List;

/**
 * All that the command, the exports and the settings form know of one kind of estimate.
 *
 * @param kind the name of its results and of its section of the settings
 * @param defaults the settings that hold unless a user changes them
 * @param estimateType the record that its estimates are
 * @param tables its tables in the exports
 * @param details the lists that the command prints under its figures
 */
public record KindDescription<E>(
        String kind,
        Scope scope,
        Record defaults,
        Class<E> estimateType,
        List<TableLayout> tables,
        List<TableLayout> details) {
    public KindDescription {
        tables = List.copyOf(tables);
        details = List.copyOf(details);
    }

    /** Whether it has a section of the settings. Advice has none. */
    public boolean hasSettings() {
        return defaults.getClass().getRecordComponents().length > 0;
    }
}
