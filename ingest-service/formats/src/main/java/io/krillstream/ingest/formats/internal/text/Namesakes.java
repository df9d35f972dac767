package io.krillstream.ingest.formats.internal.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.AcousticIntervalBuilder;
import io.krillstream.survey.Haul;
import io.krillstream.survey.HaulBuilder;
import io.krillstream.survey.Names;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hauls and transects of one file that have the name of one in another stratum. If the strata each number theirs
 * from 1, the later sample gets its stratum before its name. Anything else is a slip, and the file is refused.
 */
public final class Namesakes {
    /** What two records with one name in two strata show. */
    public enum Evidence {
        ONE_SAMPLE(-2),
        NONE(0),
        /** Too little by itself, since a slip can look the same. */
        HINT(1),
        TWO_SAMPLES(2);

        private final int weight;

        Evidence(int weight) {
            this.weight = weight;
        }
    }

    /**
     * Enough of a record to compare it with a later one.
     *
     * @param values a hash of all but its stratum
     * @param common whether it holds so little that another sample may be just like it
     */
    public record Digest(@Nullable String stratum, @Nullable Position position, int values, boolean common) {
        public static Digest of(SurveyRecord record) {
            if (record instanceof Haul haul) {
                return new Digest(
                        haul.stratum(),
                        haul.position(),
                        Json.write(HaulBuilder.builder(haul).stratum("any").build())
                                .hashCode(),
                        haul.lengthRows() <= 1);
            }
            if (record instanceof AcousticInterval interval) {
                return new Digest(
                        interval.stratum(),
                        interval.position(),
                        Json.write(AcousticIntervalBuilder.builder(interval)
                                        .stratum("any")
                                        .build())
                                .hashCode(),
                        requireNonNullElse(interval.nasc(), 0.0) + requireNonNullElse(interval.densityGm2(), 0.0) == 0);
            }
            return new Digest(null, null, Json.write(record).hashCode(), false);
        }

        public Evidence evidence(Digest other) {
            if (position != null && other.position != null) {
                return position.equals(other.position) ? Evidence.ONE_SAMPLE : Evidence.TWO_SAMPLES;
            }
            return values != other.values ? Evidence.TWO_SAMPLES : common ? Evidence.NONE : Evidence.ONE_SAMPLE;
        }
    }

    private record Named(String survey, Sample sample) {
        Named in(String stratum) {
            return new Named(survey, new Sample(sample.leg(), sample.haul(), sample.transect(), stratum));
        }

        /** Hauls are judged together by stratum, since one empty or small haul tells nothing. */
        List<@Nullable String> stratum() {
            return Arrays.asList(survey, sample.stratum());
        }
    }

    private static final class Clash {
        private final String otherStratum;
        private final Problem problem;
        private int records;
        private int weight;

        Clash(String otherStratum, Problem problem) {
            this.otherStratum = otherStratum;
            this.problem = problem;
        }
    }

    private final Findings findings;
    private final Map<Named, Clash> clashes = new LinkedHashMap<>();

    public Namesakes(Findings findings) {
        this.findings = findings;
    }

    /** The haul or transect of a record, with its stratum. Null for other records. */
    public static @Nullable Sample sampleOf(SurveyRecord record) {
        if (record instanceof Haul haul) {
            return new Sample(haul.leg(), haul.haul(), null, haul.stratum());
        }
        return record instanceof AcousticInterval interval
                ? new Sample(interval.leg(), null, interval.transect(), interval.stratum())
                : null;
    }

    /** As in "SOUTH H1". If that is too long, its end is kept, where names differ. */
    private static String nameAfterStratum(Sample sample) {
        String name = sample.stratum() + " " + requireNonNullElse(sample.haul(), sample.transect());
        return name.substring(Math.max(0, name.length() - Names.MAX_LENGTH)).strip();
    }

    /** A sample under {@link #nameAfterStratum}. */
    public static Sample qualified(Sample sample) {
        String name = nameAfterStratum(sample);
        return sample.haul() == null
                ? new Sample(sample.leg(), null, name, sample.stratum())
                : new Sample(sample.leg(), name, null, sample.stratum());
    }

    /** A haul or interval under {@link #nameAfterStratum}. */
    public static SurveyRecord afterItsStratum(SurveyRecord record) {
        return named(record, nameAfterStratum(requireNonNull(sampleOf(record))));
    }

    /** A haul with another name, or an interval on another transect. */
    public static SurveyRecord named(SurveyRecord record, String name) {
        return record instanceof Haul haul
                ? HaulBuilder.builder(haul).haul(name).build()
                : AcousticIntervalBuilder.builder((AcousticInterval) record)
                        .transect(name)
                        .build();
    }

    /** Of two hauls or two intervals, each whole, that have one key. */
    public static Evidence evidence(SurveyRecord earlier, SurveyRecord later) {
        return Digest.of(earlier).evidence(Digest.of(later));
    }

    /**
     * Notes a haul, or an interval of a transect, whose key an earlier one has in another stratum.
     *
     * @param ifASlip what to say if the file is refused for it
     */
    public void add(String survey, Sample later, String otherStratum, Evidence evidence, Problem ifASlip) {
        Clash clash = clashes.computeIfAbsent(
                new Named(survey, later),
                any -> new Clash(
                        otherStratum,
                        new Problem(
                                findings.sheet(),
                                ifASlip.row(),
                                ifASlip.column(),
                                ifASlip.value(),
                                ifASlip.message())));
        clash.records++;
        clash.weight += evidence.weight;
    }

    public boolean has(String survey, Sample sample) {
        return !clashes.isEmpty() && clashes.containsKey(new Named(survey, sample));
    }

    /** Whether the reader of a table has noted it already. */
    public boolean isNotedByRow(String survey, Sample sample) {
        Clash clash = clashes.get(new Named(survey, sample));
        return clash != null && clash.problem.column() != null;
    }

    /** Judges them all, once the file has been read. */
    public void finish(Supplier<Stream<SurveyRecord>> records) {
        if (clashes.isEmpty()) {
            return;
        }
        Map<Named, Long> sizes = records.get()
                .filter(record -> sampleOf(record) != null)
                .collect(Collectors.groupingBy(
                        record -> new Named(record.survey(), requireNonNull(sampleOf(record))), Collectors.counting()));
        Map<List<@Nullable String>, Integer> byStratum = new HashMap<>();
        clashes.forEach((named, clash) -> byStratum.merge(named.stratum(), clash.weight, Integer::sum));
        List<String> newNames = new ArrayList<>();
        clashes.forEach((named, clash) -> {
            Sample sample = named.sample();
            Sample renamed = qualified(sample);
            // A transect that crosses strata shares few of its numbers, or none.
            long shorter =
                    Math.min(sizes.getOrDefault(named, 0L), sizes.getOrDefault(named.in(clash.otherStratum), 0L));
            if (clash.weight >= 0
                    && byStratum.getOrDefault(named.stratum(), 0) >= Evidence.TWO_SAMPLES.weight
                    && 2L * clash.records > shorter
                    && !sizes.containsKey(new Named(named.survey(), renamed))) {
                newNames.add(renamed.inWords());
            } else {
                findings.enter(clash.problem.sheet());
                findings.problem(clash.problem);
            }
        });
        findings.enter(null);
        findings.note(
                FileWarning.OWN_NUMBERING,
                "another stratum has other samples with the same names, so these are kept as " + Words.some(newNames));
    }

    /** A record under the name that it is kept by. */
    public SurveyRecord renamed(SurveyRecord record) {
        Sample sample = clashes.isEmpty() ? null : sampleOf(record);
        return sample != null && has(record.survey(), sample) ? afterItsStratum(record) : record;
    }
}
