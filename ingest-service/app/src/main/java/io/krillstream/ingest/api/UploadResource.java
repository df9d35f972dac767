package io.krillstream.ingest.api;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Deletion;
import io.krillstream.exchange.upload.NewVersion;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.UndoPreview;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.FileContents;
import io.krillstream.ingest.formats.internal.cells.MissingMarks;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.ingest.formats.internal.ledger.NewVersionException;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.size.SurveyTooLargeException;
import io.krillstream.ingest.store.SurveyStore;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Takes survey files, and undoes their upload. */
@Path("/api/uploads")
@Produces(MediaType.APPLICATION_JSON)
public class UploadResource {
    private static final String SUMMARY = "Upload a survey table of any kind";
    private static final String REFUSED =
            "The file was refused, and none of it stored. Problem details list the rows and columns";

    /** How a file is understood, what it holds in words, and what its receipt would say: with {@code add}, if it raises a question. */
    public record Preview(
            List<TableSummary> parts,
            List<String> contents,
            List<Receipt.SurveyUpdate> surveys,
            List<Warning> warnings,
            @Nullable NewVersion newVersion) {}

    private interface Reading<T> {
        T of(java.nio.file.Path file) throws IOException, RefusedFileException;
    }

    private final CurrentCaller current;
    private final UploadReader reader;
    private final SurveyStore store;
    private final MeterRegistry metrics;

    UploadResource(CurrentCaller current, UploadReader reader, SurveyStore store, MeterRegistry metrics) {
        this.current = current;
        this.reader = reader;
        this.store = store;
        this.metrics = metrics;
    }

    @POST
    @Consumes({"text/csv", MediaType.WILDCARD})
    @Operation(summary = SUMMARY)
    @APIResponse(responseCode = "200", description = "The records are stored")
    @APIResponse(responseCode = "422", description = REFUSED)
    public Receipt upload(@BeanParam UploadOptions options, UriInfo address, InputStream body)
            throws IOException, RefusedFileException {
        return withCopy(body, copy -> accept(copy, options.fileName("upload"), options, address));
    }

    @POST
    @Path("preview")
    @Consumes({"text/csv", MediaType.WILDCARD})
    @Operation(summary = "Tell how a file is understood, and what it would change. Nothing is stored")
    @APIResponse(responseCode = "200", description = "The file would be accepted")
    @APIResponse(responseCode = "422", description = REFUSED)
    public Preview preview(@BeanParam UploadOptions options, UriInfo address, InputStream body)
            throws IOException, RefusedFileException {
        return withCopy(body, copy -> {
            ReadOptions reading = options.readOptions(address.getQueryParameters());
            try (SurveyFile file = reader.read(copy, options.fileName("upload"), reading, current.caller())
                    .file()) {
                try {
                    return preview(file, Intake.Intent.of(reading), null);
                } catch (NewVersionException undecided) {
                    return preview(file, Intake.Intent.ADD, undecided.question());
                }
            }
        });
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = SUMMARY)
    @APIResponse(responseCode = "200", description = "The records are stored")
    @APIResponse(responseCode = "422", description = REFUSED)
    public Receipt uploadForm(
            @BeanParam UploadOptions options, UriInfo address, @RestForm(FileUpload.ALL) List<FileUpload> files)
            throws IOException, RefusedFileException {
        if (files.size() != 1) {
            throw new BadRequestException("the form must hold one file, and it holds " + files.size());
        }
        return accept(
                files.get(0).uploadedFile(),
                options.fileName(requireNonNullElse(files.get(0).fileName(), "upload")),
                options,
                address);
    }

    @POST
    @Path("{upload}/undo")
    @Operation(summary = "Undo an upload in every survey that it changed, as a new revision of each")
    public List<Reversal> undo(@RestPath String upload) {
        return store.undo(RequestNames.name("upload", upload), false, current.author()).stream()
                .map(UndoPreview::reversal)
                .toList();
    }

    @POST
    @Path("{upload}/undo/preview")
    @Operation(summary = "Tell what undoing an upload would change. Nothing is stored")
    public List<UndoPreview> previewUndo(@RestPath String upload) {
        return store.undo(RequestNames.name("upload", upload), true, current.author());
    }

    @POST
    @Path("deletions")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Withdraw the records that a watched file no longer has")
    public Receipt delete(@BeanParam UploadOptions options, String body) {
        Deletion deletion;
        try {
            deletion = Json.read(body, Deletion.class);
        } catch (IllegalArgumentException e) {
            throw new BadRequestException(e.getMessage(), e);
        }
        if (!current.caller().mayUploadTo(deletion.survey())) {
            throw new ForbiddenException(
                    "the token does not name the survey " + deletion.survey() + ". Nothing was withdrawn");
        }
        return store.delete(options.id(), options.fileName("upload"), deletion, current.author());
    }

    private Preview preview(SurveyFile file, Intake.Intent intent, @Nullable NewVersion question)
            throws RefusedFileException {
        Receipt receipt = withinLimits(file, () -> store.rehearse(file, intent, current.author()));
        return new Preview(file.parts(), FileContents.lines(file), receipt.surveys(), receipt.warnings(), question);
    }

    private Receipt accept(java.nio.file.Path path, String name, UploadOptions options, UriInfo address)
            throws IOException, RefusedFileException {
        String id = options.id();
        ReadOptions reading = options.readOptions(address.getQueryParameters());
        boolean watched = "true".equals(address.getQueryParameters().getFirst("watched"));
        Intake.Intent intent = watched ? Intake.Intent.WATCHED : Intake.Intent.of(reading);
        // A sender has looked for marks in the whole file, which a batch of its rows cannot show.
        ReadOptions ofBatch = reading.with("missing", watched ? MissingMarks.NONE : null);
        UploadReader.Received received = reader.read(path, name, ofBatch, current.caller());
        try (SurveyFile file = received.file()) {
            Receipt receipt =
                    withinLimits(file, () -> store.store(id, received.digest(), file, intent, current.author()));
            metrics.counter("krill.uploads", "table", file.table().label()).increment();
            return receipt;
        }
    }

    private static Receipt withinLimits(SurveyFile file, Supplier<Receipt> storing) throws RefusedFileException {
        try {
            return storing.get();
        } catch (SurveyTooLargeException limit) {
            throw new RefusedFileException(
                    file.name(), List.of(new Problem(null, null, null, String.valueOf(limit.getMessage()))), 1);
        }
    }

    private static <T> T withCopy(InputStream body, Reading<T> reading) throws IOException, RefusedFileException {
        java.nio.file.Path copy = Files.createTempFile("krill-upload", null);
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                body.transferTo(out);
            }
            return reading.of(copy);
        } finally {
            Files.delete(copy);
        }
    }
}
