package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;

/** A survey's own target strength by length, at one frequency or more. */
public record TargetStrengthTable(String survey, List<Value> values) implements SurveyRecord {
    /** Target strength in dB re 1 m². */
    public record Value(double frequencyKhz, double lengthMm, double decibels) {}

    public TargetStrengthTable {
        Names.check(requireNonNull(survey, "survey"));
        values = values.stream()
                .sorted(Comparator.comparingDouble(Value::frequencyKhz).thenComparingDouble(Value::lengthMm))
                .toList();
    }

    @Override
    public String key() {
        return Names.key("target-strength");
    }
}
