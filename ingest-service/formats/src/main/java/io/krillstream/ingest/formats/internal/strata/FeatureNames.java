package io.krillstream.ingest.formats.internal.strata;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.Vocabulary;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Require;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the property that names each feature's survey or stratum. */
record FeatureNames(ReadOptions options, Vocabulary vocabulary) {
    /** The property that names a column most surely. A guess at the survey gives way to the option. */
    Optional<String> property(GeoJsonFeatures.Feature feature, Column column) {
        Map<String, Integer> ranks = new LinkedHashMap<>();
        feature.properties
                .keySet()
                .forEach(key -> vocabulary.meanings(key).stream()
                        .filter(meaning -> meaning.column() == column
                                && !(meaning.isGuess() && column == Column.SURVEY && options.survey() != null))
                        // In GeoJSON, "area" is a size.
                        .filter(meaning -> meaning.rank() == HeadingMatch.MAPPED
                                || !Column.bare(key).equals("area"))
                        .forEach(meaning -> ranks.put(
                                key, meaning.isGuess() && key.equalsIgnoreCase("name") ? -1 : meaning.rank())));
        return ranks.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** Null if neither a property nor an option gives one. */
    @Nullable
    String name(GeoJsonFeatures.Feature feature, Column column) {
        String name = property(feature, column)
                .map(key -> Names.normal(requireNonNull(feature.properties.get(key))))
                .orElse(column == Column.SURVEY ? options.survey() : options.stratum());
        Require.that(
                name == null || (Names.fault(name).isEmpty() && !name.equals(Names.ALL_SURVEYS)),
                "has no usable name in its property " + column.label());
        return name;
    }

    /** The properties that differ among some features, and so may be their names. Those with words come first. */
    List<String> candidates(List<GeoJsonFeatures.Feature> unnamed) {
        return unnamed.get(0).properties.entrySet().stream()
                .filter(first -> !vocabulary.ignores(first.getKey()))
                .filter(first -> unnamed.stream()
                        .anyMatch(other -> !first.getValue().equals(other.properties.get(first.getKey()))))
                .sorted(Comparator.comparing(first -> first.getValue().matches("[\\d.eE+-]*")))
                .map(Map.Entry::getKey)
                .toList();
    }
}
