package io.krillstream.system.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded history of uploads, new versions, renames, exclusions, undos and withdrawals, of simulated hauls and intervals. */
final class RandomHistory {
    private static final int STEPS = 14;
    private static final int HAULS = 7;
    private static final int INTERVALS = 6;
    private static final Instant START = Instant.parse("2025-01-15T00:00:00Z");

    private final String survey;
    private final Subject subject;
    private final Random random;
    private final PlainModel model = new PlainModel();
    private final List<String> steps = new ArrayList<>();
    private final List<Long> revisions = new ArrayList<>();

    /** How often each sample has been renamed, and corrected. An interval is renamed by gaining or losing its time. */
    private final int[] renames = new int[HAULS + INTERVALS];

    private final int[] corrections = new int[HAULS + INTERVALS];
    private long latest;

    RandomHistory(String survey, long seed, Subject subject) {
        this.survey = survey;
        this.subject = subject;
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Checks the records after every step, and returns what kinds of step there were. */
    Set<String> play() throws Exception {
        for (int step = 0; step < STEPS; step++) {
            int choice = model.standing().isEmpty() ? random.nextInt(8) : random.nextInt(10);
            if (choice < 5 || revisions.isEmpty()) {
                upload();
            } else if (choice < 8) {
                long revision = revisions.get(random.nextInt(revisions.size()));
                steps.add("undo " + revision);
                latest = subject.toggle(revision);
                model.toggle(revision);
            } else if (choice == 8 || random.nextBoolean()) {
                leaveOut();
            } else {
                steps.add("withdraw");
                model.withdraw(made(subject.withdraw()));
            }
            Collection<SurveyRecord> records = subject.records();
            assertThat(describe(records))
                    .as("%s after %s", survey, steps)
                    .isEqualTo(describe(model.standing().values()));
            assertThat(records)
                    .containsExactlyInAnyOrderElementsOf(model.standing().values());
        }
        return steps.stream().map(step -> step.split(" ", 2)[0]).collect(Collectors.toSet());
    }

    private void upload() throws Exception {
        boolean hauls = random.nextInt(3) > 0;
        int first = hauls ? 0 : HAULS;
        int share = random.nextBoolean() ? 85 : 30;
        List<Integer> chosen = IntStream.range(first, hauls ? HAULS : renames.length)
                .filter(sample -> random.nextInt(100) < share)
                .boxed()
                .toList();
        Map<Integer, SurveyRecord> samples = new TreeMap<>();
        for (int sample : chosen.isEmpty() ? List.of(first) : chosen) {
            int edit = random.nextInt(6);
            renames[sample] += edit == 0 ? 1 : 0;
            corrections[sample] += edit == 1 ? 1 : 0;
            samples.put(sample, hauls ? haul(sample) : interval(sample));
        }
        String file = "file" + random.nextInt(2) + ".csv";
        List<SurveyRecord> records = List.copyOf(samples.values());
        Intake.Intent intent = Intake.Intent.UNSAID;
        if (model.isNewVersion(samples.keySet()) && !model.isRepeat(file, samples)) {
            steps.add("asked " + describe(records));
            assertThat(subject.upload(file, records, intent))
                    .as("%s after %s", survey, steps)
                    .isEmpty();
            intent = random.nextBoolean() ? Intake.Intent.REPLACE : Intake.Intent.ADD;
        }
        steps.add(intent + " " + file + " as " + (latest + 1) + " " + describe(records));
        OptionalLong revision = subject.upload(file, records, intent);
        assertThat(revision)
                .as("%s after %s", survey, steps)
                .hasValue(model.isRepeat(file, samples) ? latest : latest + 1);
        if (revision.getAsLong() > latest) {
            model.upload(made(revision.getAsLong()), file, samples, intent == Intake.Intent.REPLACE);
        }
    }

    private void leaveOut() throws Exception {
        List<Integer> standing = List.copyOf(model.standing().keySet());
        int sample = standing.get(random.nextInt(standing.size()));
        Sample named = model.standing().get(sample) instanceof Haul haul
                ? new Sample(null, haul.haul(), null, null)
                : new Sample(null, null, "T1", null);
        steps.add("exclude " + named.inWords());
        model.leaveOut(
                made(subject.leaveOut(named)),
                sample < HAULS
                        ? Set.of(sample)
                        : IntStream.range(HAULS, renames.length).boxed().collect(Collectors.toSet()));
    }

    private long made(long revision) {
        latest = revision;
        revisions.add(revision);
        return revision;
    }

    private Haul haul(int sample) {
        Random counts = new Random(1000L * sample);
        List<Measurement> krill = IntStream.range(30, 42)
                .mapToObj(mm -> Measurement.of(mm, 1 + counts.nextInt(50) + (mm == 30 ? corrections[sample] : 0)))
                .toList();
        return new Haul(
                survey,
                "A",
                null,
                "H" + sample + "x" + renames[sample],
                null,
                null,
                null,
                null,
                TrawlType.ROUTINE,
                krill);
    }

    private AcousticInterval interval(int sample) {
        return new AcousticInterval(
                survey,
                "A",
                null,
                "T1",
                (long) sample,
                renames[sample] % 2 == 0 ? null : START.plusSeconds(360L * sample),
                new Position(-60 - sample / 64.0, -45),
                1.0,
                100.0 * sample + corrections[sample],
                null);
    }

    private static List<String> describe(Collection<SurveyRecord> records) {
        return records.stream()
                .map(record -> record instanceof Haul haul
                        ? haul.haul() + ":" + haul.measurements().get(0).count()
                        : record.key() + ":" + ((AcousticInterval) record).nasc())
                .sorted()
                .toList();
    }
}
