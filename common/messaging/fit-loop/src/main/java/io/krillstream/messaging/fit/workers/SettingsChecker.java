package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SettingsCheck;
import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.kafka.Outages;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.kafka.Publisher;
import io.krillstream.survey.estimator.Model;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Tells ingest whether a section of the settings can be used. It has a channel of its own, so no fit delays it. */
@Singleton
record SettingsChecker(Model model, Publisher publisher) {
    private static final Logger LOG = Logger.getLogger(SettingsChecker.class);

    @Incoming("checks")
    @Blocking
    void take(ConsumerRecord<String, String> record) {
        try {
            CloudEvent event = CloudEvent.parse(record.value());
            if (event.type().equals(SettingsCheck.QUESTION)) {
                answer(event.id(), event.dataAs(SettingsCheck.Question.class));
            }
        } catch (IllegalArgumentException unreadable) {
            LOG.warnf("A question about settings is passed over: %s", unreadable.getMessage());
        }
    }

    private void answer(String id, SettingsCheck.Question question) {
        for (KindDescription<?> kind : model.kindDescriptions()) {
            if (kind.kind().equals(question.kind())) {
                SettingsCheck.Answer answer = new SettingsCheck.Answer(id, refusal(kind, question));
                CloudEvent event = CloudEvent.of(model.kind(), SettingsCheck.ANSWER, null, answer);
                Outages.outlast(
                        "answer a question about settings",
                        () -> publisher.send(List.of(Outgoing.of(Topics.SETTINGS_CHECKS, kind.kind(), event))));
            }
        }
    }

    private static @Nullable String refusal(KindDescription<?> kind, SettingsCheck.Question question) {
        try {
            Settings.parseUnchecked(Json.write(Map.of(kind.kind(), question.section())))
                    .section(kind.kind(), kind.defaults());
            return null;
        } catch (InvalidSettingsException e) {
            return e.getMessage();
        }
    }
}
