package io.krillstream.exchange.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.result.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Format versions 1 and 2 gave a barely begun survey no headline in tonnes, but stored the tonnes in its estimate. */
final class WithheldTonnes {
    private static final List<String> TOTALS = List.of("biomassTonnes", "biomass", "abundance", "cumulativeTonnes");

    private WithheldTonnes() {}

    /** A result's estimate, without any such figures. */
    static @Nullable JsonNode removedFrom(Result result) {
        if (!result.kind().equals("biomass") || !(result.estimate() instanceof ObjectNode stored)) {
            return result.estimate();
        }
        ObjectNode estimate = stored.deepCopy();
        removeIf(estimate.at("/coverage/low"), estimate);
        estimate.path("byLength").forEach(lengthClass -> removeIf(estimate.at("/coverage/low"), lengthClass));
        estimate.path("totals").forEach(total -> removeIf(total.path("low"), total));
        return estimate;
    }

    private static void removeIf(JsonNode low, JsonNode figures) {
        if (low.asBoolean() && figures instanceof ObjectNode fields) {
            fields.remove(TOTALS);
        }
    }
}
