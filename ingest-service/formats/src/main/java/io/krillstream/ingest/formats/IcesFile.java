package io.krillstream.ingest.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.upload.Problem;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An ICES Acoustic or Biotic CSV file, in which tables are stacked: each row names its table, and is a Header or a Record. */
record IcesFile(Delimited rows, Reading reading) {
    private static final Pattern START = Pattern.compile("(?i)\\s*\"?[a-z]+\"?([,;\t])\"?Header\"?[,;\t]");

    /** One of the stacked tables. A heading may or may not carry the table's name before it. */
    record Section(String name, Header header) {
        int column(String meaning, String heading) {
            return header.take(meaning, name + heading, heading);
        }

        /** The survey that an option gives, or else the cruise. */
        String survey(Row row, int cruise) {
            String survey = row.text(Column.SURVEY) != null ? row.name(Column.SURVEY) : row.name(cruise);
            if (survey == null || survey.equals(Names.ALL_SURVEYS)) {
                row.refuse(cruise, "the row has no CruiseLocalID to name its survey. Pass --survey");
            }
            return requireNonNullElse(survey, "");
        }
    }

    static Optional<IcesFile> of(TextFile text, Reading reading) throws IOException {
        Matcher start = START.matcher(text.start());
        return start.lookingAt()
                ? Optional.of(new IcesFile(new Delimited(text, start.group(1).charAt(0), 0), reading))
                : Optional.empty();
    }

    SurveyFile.Part read() throws IOException, RefusedFileException {
        Set<String> tables = new HashSet<>();
        rows.scan(
                reading.findings(),
                (number, texts) -> Stream.of("data", "haul")
                        .filter(texts.get(0)::equalsIgnoreCase)
                        .forEach(tables::add));
        if (tables.size() != 1) {
            throw reading.findings()
                    .stop(
                            null,
                            "looks like an ICES file, which needs either a Data table (Acoustic) or a Haul table (Biotic)");
        }
        Map<String, String> columns = new LinkedHashMap<>();
        boolean acoustic = tables.contains("data");
        (acoustic ? new IcesAcoustics(this, columns).read() : new IcesHauls(this, columns).read())
                .forEach(reading.records());
        return new SurveyFile.Part(
                reading.findings().sheet(),
                acoustic ? Table.ACOUSTICS : Table.HAULS,
                acoustic ? "ICES Acoustic CSV" : "ICES Biotic CSV",
                columns);
    }

    /** Hands each record of one table to the reader that its header gives, and notes how the columns were understood. */
    void scan(String table, Map<String, String> columns, Function<Section, Consumer<Row>> readerOf)
            throws IOException, RefusedFileException {
        Findings findings = reading.findings();
        Cells cells = new Cells(
                findings,
                new Numbers(rows.delimiter(), reading.options().decimalMark()),
                new Times(reading.options().dateOrder(), look -> {}));
        AtomicReference<Delimited.Action> records = new AtomicReference<>((number, texts) -> {
            throw findings.stop(number, "is a record of " + table + " before any header of that table");
        });
        rows.scan(findings, (number, texts) -> {
            if (!texts.get(0).equalsIgnoreCase(table)) {
                return;
            }
            String role = texts.size() < 2 ? "" : texts.get(1);
            if (role.equalsIgnoreCase("Record")) {
                requireNonNull(records.get()).accept(number, texts);
            } else if (role.equalsIgnoreCase("Header") && texts.size() <= Header.MAX_COLUMNS) {
                Header header =
                        new Header(texts, number, new Layout(Table.HAULS, Form.ICES), reading.options(), findings);
                Consumer<Row> reader = readerOf.apply(new Section(table, header));
                columns.putAll(header.understood());
                records.set((row, values) -> {
                    if (header.admits(row, values, findings)) {
                        reader.accept(new Row(row, values, header, cells));
                    }
                });
            } else {
                throw findings.stop(
                        number,
                        "expected Header or Record in the second field, and at most "
                                + Words.count(Header.MAX_COLUMNS, "column"));
            }
        });
        cells.numbers().ambiguity().ifPresent(findings::problem);
    }

    /** The one species or category to take: that which the option names, else the only one, else the usual one. */
    String choose(Set<String> present, String usual, String what) throws RefusedFileException {
        String given = reading.options().species();
        if (given != null && !present.isEmpty() && !present.contains(given)) {
            reading.findings()
                    .warn(
                            "species_absent",
                            new Problem(
                                    null,
                                    null,
                                    null,
                                    "has no " + what + " " + given + ", only " + Words.some(present)
                                            + ", so everything in it is zero"));
        }
        if (given != null || present.isEmpty() || present.contains(usual)) {
            return requireNonNullElse(given, usual);
        }
        if (present.size() > 1) {
            throw reading.findings()
                    .stop(null, "has more than one " + what + ": " + Words.some(present) + ". Choose with --species");
        }
        String only = present.iterator().next();
        reading.findings()
                .warn(
                        "species_assumed",
                        new Problem(
                                null, null, null, "has only the " + what + " " + only + ", which is taken as krill"));
        return only;
    }
}
