package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.Observation;
import io.krillstream.survey.Position;
import io.krillstream.survey.Sex;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of reading and writing. */
class PropertiesIT {
    private static final List<String> NAMES = List.of(
            "A",
            "=SUM(A1)",
            "'=x",
            "-5",
            "NA",
            "'",
            "a,b;c",
            "say \"x\"",
            "Ørnen 南",
            "007",
            "1.50",
            "2.0",
            "@home",
            "<b>",
            "survey");

    /** Simulated records of every kind, with awkward names and numbers. */
    private static List<LengthDensity> densities(Supplier<Double> number) {
        return List.of(new LengthDensity(20, 30, number.get()), new LengthDensity(30, 32.5, number.get()));
    }

    private static List<SurveyRecord> records(Random random, int size) {
        Supplier<String> name = () -> NAMES.get(random.nextInt(NAMES.size()));
        Supplier<Double> number = () -> Math.exp(random.nextGaussian(0, 6) % 19);
        UnaryOperator<Object> perhaps = value -> random.nextInt(3) == 0 ? null : value;
        List<SurveyRecord> records = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String survey = name.get();
            String leg = (String) perhaps.apply(name.get());
            LocalDate date = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(12_000));
            Position at =
                    (Position) perhaps.apply(new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 180)));
            Sex sex = (Sex) perhaps.apply(Sex.values()[random.nextInt(3)]);
            List<Measurement> krill = Stream.generate(
                            () -> new Measurement(random.nextInt(80, 650) / 10.0, random.nextInt(1, 9), sex, (Double)
                                    perhaps.apply(number.get())))
                    .limit(random.nextInt(8))
                    .toList();
            MoultExperiment.Moult moult =
                    new MoultExperiment.Moult(date, 30, random.nextDouble(-0.1, 0.2), (Double) perhaps.apply(2.0), sex);
            records.addAll(List.of(
                    new Haul(
                            survey,
                            name.get(),
                            leg,
                            name.get() + i,
                            (LocalDate) perhaps.apply(date),
                            at,
                            (Double) perhaps.apply(number.get()),
                            (Double) perhaps.apply(number.get()),
                            TrawlType.values()[i % 3],
                            krill,
                            krill.isEmpty() && i % 2 == 0 ? densities(number) : List.of(),
                            null,
                            null),
                    new AcousticInterval(
                            survey,
                            name.get(),
                            leg,
                            name.get(),
                            (long) i,
                            (Instant) perhaps.apply(Instant.ofEpochMilli(random.nextLong(1L << 40))),
                            withinAMile(at),
                            (Double) perhaps.apply(number.get()),
                            (Double) perhaps.apply(number.get() % 1e6),
                            (Double) perhaps.apply(0.0)),
                    new Stratum(survey, name.get(), number.get()),
                    new Observation(
                            survey,
                            (String) perhaps.apply(name.get()),
                            leg,
                            (String) perhaps.apply("s" + i),
                            name.get(),
                            -number.get()),
                    new Cast(
                            survey,
                            name.get(),
                            leg,
                            "c" + i,
                            List.of(
                                    new Cast.Reading(5, 27.1, null),
                                    new Cast.Reading(5 + number.get(), null, number.get()))),
                    new MoultExperiment(survey, "e" + i, List.of(moult)),
                    strengths(survey, i % 2 == 0 ? 120 : 70.5, -70 - random.nextDouble())));
        }
        return Survey.group(records).stream()
                .flatMap(survey -> survey.records().stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void exportThenImportIsTheIdentity(int seed) throws Exception {
        List<SurveyRecord> records = records(new Random(seed), 30);
        List<TidyTable> tables = RecordTables.of(records);
        List<SurveyRecord> read = new ArrayList<>();
        for (TidyTable table : tables) {
            assertThat(table.csv()).doesNotContainPattern("(?m)(^|,)\"?[=@]");
            read.addAll(Samples.read(Samples.gzip(table.csv().getBytes(UTF_8)), ReadOptions.NONE)
                    .records());
        }
        assertThat(tables).hasSize(7);
        assertThat(Survey.group(read)).isEqualTo(Survey.group(records));
        assertThat(Survey.group(
                        Samples.read(Samples.xlsx(tables), ReadOptions.NONE).records()))
                .isEqualTo(Survey.group(records));
    }

    /** The largest size is dealt into piles, and its records go to disk. */
    @ParameterizedTest
    @ValueSource(ints = {5, 50, 15_000})
    void shuffledRowsGiveTheSameDigest(int size) throws Exception {
        Random random = new Random(size);
        List<SurveyRecord> records = records(random, size);
        List<SurveyRecord> read = new ArrayList<>();
        for (TidyTable table : RecordTables.of(records)) {
            List<List<Object>> rows = new ArrayList<>(table.rows());
            Collections.shuffle(rows, random);
            try (SurveyFile file = Samples.read(new TidyTable(table.name(), table.headings(), rows).csv())) {
                read.addAll(file.records());
            }
        }
        assertThat(read).hasSameSizeAs(records);
        assertThat(Json.digest(Survey.group(read))).isEqualTo(Json.digest(Survey.group(records)));
    }

    @Test
    @org.junit.jupiter.api.Timeout(120)
    void arbitraryBytesAreRefusedAndDamagedFilesNeverThrow() throws Exception {
        Random random = new Random(1);
        List<TidyTable> tables = RecordTables.of(records(random, 3));
        List<byte[]> seeds = new ArrayList<>(Stream.concat(
                        tables.stream().map(TidyTable::csv),
                        Stream.of(
                                ExportsTest.ECHOVIEW,
                                ExportsTest.BIOTIC,
                                ExportsTest.ACOUSTIC,
                                WideTableTest.BY_HAUL,
                                WideTableTest.BY_LENGTH,
                                PolygonTest.STRATA))
                .map(text -> text.getBytes(UTF_8))
                .toList());
        seeds.addAll(List.of(
                Samples.xlsx(tables),
                Samples.gzip(seeds.get(0)),
                tables.get(6).csv().getBytes(StandardCharsets.UTF_16)));
        ReadOptions options = Samples.mapping("{'survey': 'S', 'stratum': 'A', 'fillGaps': true}");
        byte[] awkward = ",;\n\"-.e0919 :{}[]".getBytes(UTF_8);
        for (int trial = 0; trial < 6000; trial++) {
            byte[] bytes = seeds.get(trial % seeds.size()).clone();
            boolean noise = trial % 23 == 0;
            for (int i = noise ? 8 * bytes.length : 1 + random.nextInt(3); i > 0; i--) {
                bytes[random.nextInt(bytes.length)] = noise || random.nextInt(5) == 0
                        ? (byte) random.nextInt()
                        : awkward[random.nextInt(awkward.length)];
            }
            try (SurveyFile file = Samples.read(
                    trial % 7 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes, options)) {
                assertThat(noise).as("noise was accepted as " + file.parts()).isFalse();
            } catch (RefusedFileException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith("sample.csv was refused")
                        .doesNotContain("Exception", "java.");
            }
        }
    }

    private static TargetStrengthTable strengths(String survey, double khz, double decibels) {
        return new TargetStrengthTable(
                survey,
                List.of(
                        new TargetStrengthTable.Value(38, 20, -90.5),
                        new TargetStrengthTable.Value(khz, 40, decibels)));
    }

    /** Positions that a ship cannot have reached are dropped. */
    private static Position withinAMile(Position at) {
        return at == null ? null : new Position(-60 + at.latitude() / 1e5, -50 + at.longitude() / 1e5);
    }
}
