package io.krillstream.ingest.api;

import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.size.SurveyTooLargeException;
import io.krillstream.ingest.store.NotStoredException;
import io.krillstream.ingest.store.ReusedIdException;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with RFC 9457 problem details. */
public class ProblemResponses {
    private static final Logger LOG = Logger.getLogger(ProblemResponses.class);
    private static final int UNPROCESSABLE = 422;

    private final MeterRegistry metrics;

    ProblemResponses(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    @ServerExceptionMapper
    public Response refused(RefusedFileException refusal) {
        metrics.counter("krill.uploads.refused").increment();
        return answer(new ProblemDetails(
                "urn:krillstream:refused-file",
                "The file was refused",
                UNPROCESSABLE,
                refusal.file() + " has " + Words.count(refusal.total(), "problem") + ". None of it was stored"
                        + (refusal.problems().stream()
                                        .anyMatch(problem -> problem.message().contains(" --"))
                                ? ". Give an option such as --species KRI as the parameter species=KRI"
                                : ""),
                refusal.file(),
                refusal.total(),
                refusal.problems(),
                refusal.diagnosis().columns(),
                refusal.diagnosis().draftMapping()));
    }

    @ServerExceptionMapper
    public Response failed(Exception failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof InvalidSettingsException || failure instanceof SurveyTooLargeException) {
            return answer(ProblemDetails.of(UNPROCESSABLE, "Unprocessable Content", detail));
        }
        if (failure instanceof NotStoredException) {
            return answer(Response.Status.NOT_FOUND, detail);
        }
        if (failure instanceof ReusedIdException) {
            return answer(Response.Status.CONFLICT, detail);
        }
        if (failure instanceof WebApplicationException web) {
            return answer(web.getResponse().getStatusInfo(), detail);
        }
        LOG.error("A request failed", failure);
        return answer(
                Response.Status.SERVICE_UNAVAILABLE,
                "the request could not be completed, and it is safe to repeat. The service's log has the cause");
    }

    private static Response answer(Response.StatusType status, String detail) {
        return answer(ProblemDetails.of(status.getStatusCode(), status.getReasonPhrase(), detail));
    }

    private static Response answer(ProblemDetails details) {
        return Response.status(details.status())
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(Json.write(details))
                .build();
    }
}
