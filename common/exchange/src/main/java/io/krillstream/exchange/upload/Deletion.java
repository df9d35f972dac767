package io.krillstream.exchange.upload;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Names;
import java.util.List;

/** The records that a watched file no longer has, by their keys. */
public record Deletion(String survey, List<String> keys) {
    public Deletion {
        Names.check(requireNonNull(survey, "survey"));
        keys = List.copyOf(keys);
    }
}
