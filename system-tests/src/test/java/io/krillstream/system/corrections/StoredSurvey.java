package io.krillstream.system.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.Ship;
import java.net.http.HttpResponse;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;

/** A survey on a running server. */
record StoredSurvey(Ship ship) implements Subject {
    @Override
    public OptionalLong upload(String file, List<SurveyRecord> records, Intake.Intent intent) throws Exception {
        String answer =
                intent == Intake.Intent.UNSAID ? "" : "&" + intent.name().toLowerCase(Locale.ROOT) + "=true";
        HttpResponse<String> response = ship.call(
                "POST",
                "/api/uploads?name=" + file + answer,
                RecordTables.of(records).get(0).csv());
        assertThat(response.statusCode()).as(response.body()).isIn(200, 409);
        return response.statusCode() == 409
                ? OptionalLong.empty()
                : OptionalLong.of(Json.read(response.body(), Receipt.class)
                        .surveys()
                        .get(0)
                        .revision());
    }

    @Override
    public long leaveOut(Sample sample) throws Exception {
        String path = sample.haul() == null ? "/transects/" + sample.transect() : "/hauls/" + sample.haul();
        return Json.read(
                        ship.call("DELETE", "/api/surveys/" + ship.survey() + path, "")
                                .body(),
                        JsonNode.class)
                .required("revision")
                .asLong();
    }

    @Override
    public long withdraw() {
        return ship.server().withdraw(ship.survey());
    }

    /** It also holds the undo to what its preview said. */
    @Override
    public long toggle(long revision) {
        List<Change> changes = ship.server().changes(ship.survey());
        long target = changes.get((int) revision - 1).undone()
                ? changes.stream()
                        .filter(change -> Objects.equals(change.undoes(), revision))
                        .findFirst()
                        .orElseThrow()
                        .revision()
                : revision;
        Reversal foretold = ship.server().previewUndo(ship.survey(), target).reversal();
        assertThat(ship.server().undo(ship.survey(), target)).isEqualTo(foretold);
        return foretold.revision();
    }

    @Override
    public Collection<SurveyRecord> records() {
        return ship.server().records(ship.survey()).records();
    }
}
