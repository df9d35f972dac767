package io.krillstream.cli.exports;

import com.fasterxml.jackson.databind.JsonMappingException;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.result.Result;
import java.util.stream.Collectors;

/** Checks that a stored estimate is one of its kind, since a table of any other would just have empty cells. */
final class EstimateShape {
    private EstimateShape() {}

    static void require(Result result, KindDescription<?> kind) {
        try {
            if (result.estimate() != null) {
                result.estimateAs(kind.estimateType());
            }
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "the " + result.kind() + " estimate of " + result.unit().key() + ", made by version "
                            + result.provenance().version() + ", cannot be read" + place(e) + ": " + e.getMessage(),
                    e);
        }
    }

    private static String place(IllegalArgumentException failure) {
        if (failure.getCause() instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? Integer.toString(step.getIndex()) : step.getFieldName())
                    .collect(Collectors.joining(".", " at ", ""));
        }
        return "";
    }
}
