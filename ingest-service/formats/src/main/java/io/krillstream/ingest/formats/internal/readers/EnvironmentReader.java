package io.krillstream.ingest.formats.internal.readers;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Observation;
import io.krillstream.survey.SurveyRecord;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a table with a row for each value of an environmental variable. */
public final class EnvironmentReader implements RowReader {
    private record Seen(Observation observation, long row) {}

    private final Map<List<String>, Seen> observations = new LinkedHashMap<>();

    private final Map<String, String> units = new HashMap<>();

    @Override
    public void add(Row row) {
        String survey = row.requiredName(Column.SURVEY);
        String stratum = row.name(Column.STRATUM);
        String leg = row.name(Column.LEG);
        String station = row.name(Column.HAUL);
        String variable = row.requiredName(Column.VARIABLE);
        Double value = row.decimal(Column.VALUE, any -> true, "a number");
        String unit = row.text(Column.UNIT);
        if (unit != null && !unit.equalsIgnoreCase(units.computeIfAbsent(variable, any -> unit))) {
            row.refuse(
                    Column.UNIT,
                    variable + " is in " + Findings.shown(unit) + " here, and in "
                            + Findings.shown(requireNonNull(units.get(variable)))
                            + " above. Give each variable one unit");
        }
        if (row.isFaulty()) {
            return;
        }
        if (value == null) {
            row.warn(FileWarning.NO_VALUE, Column.VALUE, "is empty or missing, so the row is left out");
            return;
        }
        Observation observation = new Observation(survey, stratum, leg, station, variable, value);
        Seen earlier =
                observations.putIfAbsent(List.of(survey, observation.key()), new Seen(observation, row.number()));
        if (earlier != null && earlier.observation().equals(observation)) {
            row.warn(FileWarning.REPEATED_ROW, Column.VALUE, "repeats row " + earlier.row() + ", and counts once");
        } else if (earlier != null) {
            row.refuse(
                    Column.VALUE,
                    "row " + earlier.row()
                            + " has the same survey, stratum, leg, station and variable, but other values");
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        return observations.values().stream()
                .<SurveyRecord>map(Seen::observation)
                .toList();
    }
}
