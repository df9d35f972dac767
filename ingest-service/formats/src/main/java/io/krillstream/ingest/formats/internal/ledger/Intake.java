package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.upload.NewVersion;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Takes one file's records of one survey into its ledger. */
public final class Intake {
    private static final int MAX_RECORDS = 1000;
    private static final int MAX_WAITING = 20 * MAX_RECORDS;
    private static final int MAX_VALUES = 20_000;

    /** What the sender has said of a file that turns out to be a new version. */
    public enum Intent {
        UNSAID,
        REPLACE,
        ADD,
        /** The records are the changes in a watched file, whose sender also says what was deleted. */
        WATCHED;

        public static Intent of(ReadOptions options) {
            if (Boolean.TRUE.equals(options.replace())) {
                return REPLACE;
            }
            return Boolean.TRUE.equals(options.add()) ? ADD : UNSAID;
        }
    }

    private final Ledger ledger;
    private final Standing standing;
    private final long revision;
    private final String file;
    private final Intent intent;
    private final boolean located;
    private final List<Stratum> strataBefore;
    private final OwnNumbering numbering;
    private final EarlierVersions versions;
    private final Set<Block> unsettled = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final List<String> correctedAshore = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<SurveyRecord> waiting = new ArrayList<>();
    private int waitingValues;
    private int size;
    private int stored;
    private int shown;

    /** Begins a file. It is {@code located} if polygons gave strata to some of its records. */
    public Intake(Ledger ledger, long revision, String file, Intent intent, boolean located) {
        this.ledger = ledger;
        this.standing = new Standing(ledger);
        this.revision = revision;
        this.file = file;
        this.intent = intent;
        this.located = located;
        this.strataBefore = ledger.strata();
        this.numbering = new OwnNumbering(ledger);
        this.versions = new EarlierVersions(ledger);
    }

    /** Gives a file's records to an intake for each of its surveys. The caller finishes them. */
    public static Map<String, Intake> ofAll(SurveyFile file, Function<String, Intake> opening) {
        Map<String, Intake> intakes = new TreeMap<>();
        file.surveys().forEach(survey -> intakes.put(survey, opening.apply(survey)));
        AtomicLong read = new AtomicLong();
        file.stream().forEachOrdered(record -> {
            requireNonNull(intakes.get(record.survey())).add(record);
            if (read.incrementAndGet() % MAX_WAITING == 0) {
                intakes.values().forEach(Intake::flush);
            }
        });
        return intakes;
    }

    public void add(SurveyRecord record) {
        waiting.add(record);
        waitingValues += record instanceof Haul haul ? haul.lengthRows() : 0;
        if (waiting.size() == MAX_RECORDS || waitingValues > MAX_VALUES) {
            flush();
        }
    }

    private void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        List<SurveyRecord> sent = List.copyOf(waiting);
        waiting.clear();
        waitingValues = 0;
        size += sent.size();
        List<Block> near = near(sent);
        List<SurveyRecord> records = numbering.apply(
                sent,
                near.stream()
                        // A watched file that changes a sample's stratum is correcting its own record.
                        .filter(block -> block.holds()
                                && !(intent == Intent.WATCHED && block.file().equals(file)))
                        .flatMap(block -> ledger.records(block).stream())
                        .toList());
        take(records, records.equals(sent) ? near : near(records), false);
    }

    /** Withdraws the records that a watched file had under these keys, and no longer has. */
    public void delete(Collection<String> keys) {
        Set<String> wanted = new HashSet<>(keys);
        List<Block> blocks =
                ledger.ofFile(file).stream().sorted(Block.LATEST_FIRST).toList();
        for (int i = 0; i < blocks.size() && !wanted.isEmpty(); i++) {
            List<SurveyRecord> gone = ledger.records(blocks.get(i)).stream()
                    .filter(record -> wanted.remove(record.key()) || wanted.remove(OwnNumbering.keyAsSent(record)))
                    .toList();
            if (!gone.isEmpty() && !blocks.get(i).is(Block.Trait.DELETION)) {
                take(gone, near(gone), true);
            }
        }
    }

    /**
     * Ends the file. Returns whether it is an upload of its own, which it is not if it only repeats the last one.
     *
     * @throws NewVersionException if the sender must say what is meant. The ledger must then be rolled back
     */
    public boolean finish(String survey) {
        flush();
        if (stored == 0 || (intent != Intent.REPLACE && versions.isRepeat(file, size))) {
            ledger.forget(revision);
            return false;
        }
        standing.settle(unsettled, strataBefore);
        if (intent != Intent.WATCHED) {
            replace(survey, versions.find(revision));
        }
        return true;
    }

    /** How many of the file's records stand. */
    public int shown() {
        return shown;
    }

    /** How many of the file's records are kept, but do not count. */
    public int heldBack() {
        return size - shown;
    }

    public List<Warning> warnings(String survey) {
        List<Warning> all = new ArrayList<>(warnings);
        numbering.warnings().forEach(all::add);
        if (ledger.isWithdrawn()) {
            all.add(FileWarning.SURVEY_WAS_WITHDRAWN.warning(
                    "survey " + survey + " is withdrawn. These records are kept, and count once it is restored"));
        }
        if (!leftOut.isEmpty()) {
            all.add(FileWarning.STAYS_LEFT_OUT.warning(
                    "of survey " + survey + ", these stay left out: " + Words.some(List.copyOf(leftOut))));
        }
        if (!correctedAshore.isEmpty()) {
            all.add(FileWarning.CORRECTED_ASHORE.warning(
                    "the changes made ashore to these stand: " + Words.some(correctedAshore)));
        }
        return all;
    }

    private List<Block> near(List<SurveyRecord> records) {
        return Neighbours.of(ledger, records, block -> block.revision() != revision).stream()
                .sorted(Block.LATEST_FIRST)
                .toList();
    }

    /** Records that differ in rank, or in how they got their stratum, go in separate blocks. */
    private void take(List<SurveyRecord> records, List<Block> near, boolean deleting) {
        record Part(long rank, boolean located) {}
        Map<Integer, Long> yielding =
                intent == Intent.WATCHED ? ShoreCorrections.ranks(ledger, records, near, revision, deleting) : Map.of();
        Map<Part, List<SurveyRecord>> parts = new LinkedHashMap<>();
        for (int i = 0; i < records.size(); i++) {
            SurveyRecord record = records.get(i);
            if (yielding.containsKey(i)) {
                correctedAshore.add(Sample.describe(record));
            }
            Part part = new Part(
                    yielding.getOrDefault(i, Block.rankOf(revision)),
                    located && Polygons.agreeWith(record, strataBefore));
            if (part.rank() != ShoreCorrections.TAKEN_BACK) {
                parts.computeIfAbsent(part, key -> new ArrayList<>()).add(record);
            }
        }
        parts.forEach((part, some) -> {
            if (!deleting) {
                compare(some, near);
            }
            Set<Block.Trait> traits = new HashSet<>();
            traits.addAll(intent == Intent.WATCHED ? Set.of(Block.Trait.WATCHED) : Set.of());
            traits.addAll(part.located() ? Set.of(Block.Trait.LOCATED) : Set.of());
            traits.addAll(deleting ? Set.of(Block.Trait.DELETION) : Set.of());
            Block block = ledger.add(
                    new Block(0, revision, part.rank(), file, traits, Block.State.COUNTS, some.size()), some);
            stored += some.size();
            if (deleting || part.rank() != Block.rankOf(revision)) {
                near.stream().filter(Block::holds).forEach(unsettled::add);
                unsettled.add(block);
            } else if (!ledger.isWithdrawn()) {
                shown += standing.show(block, some, List.of());
            }
        });
    }

    /** Notes what these records repeat, which earlier blocks have them under other keys, and which stay left out. */
    private void compare(List<SurveyRecord> records, List<Block> near) {
        for (Block block :
                near.stream().filter(each -> each.state() == Block.State.COUNTS).toList()) {
            List<SurveyRecord> earlier = ledger.records(block);
            for (Match match : Match.between(earlier, records, !block.holds())) {
                note(block, match, earlier.get(match.earlier()), records.get(match.later()));
            }
        }
        List<Sighting> traced = near.isEmpty() ? List.of() : Sighting.traceBeyond(revision, ledger, records);
        traced.stream()
                .filter(old -> old.block().holds())
                .forEach(old -> note(
                        old.block(),
                        new Match(old.placeInBlock(), old.place(), true),
                        old.record(),
                        records.get(old.place())));
        for (Exclusion exclusion : ledger.exclusions()) {
            exclusion.follow(ledger, records, revision, traced);
            if (records.stream().anyMatch(record -> exclusion.covers(record, revision))) {
                leftOut.add(exclusion.sample().inWords() + " (revision " + exclusion.revision() + ")");
            }
        }
    }

    private void note(Block block, Match match, SurveyRecord old, SurveyRecord now) {
        boolean identical = old.equals(now);
        versions.note(block, match, identical && block.holds());
        if (match.certain() && block.holds() && !identical && !old.key().equals(now.key())) {
            unsettled.add(block);
        }
    }

    /** An upload that this one repeats whole is replaced with no question. */
    private void replace(String survey, List<EarlierVersions.Earlier> found) {
        List<EarlierVersions.Earlier> fuller =
                found.stream().filter(earlier -> earlier.lacking() > 0).toList();
        int lacking = fuller.stream().mapToInt(EarlierVersions.Earlier::lacking).sum();
        if (intent == Intent.UNSAID && lacking > 0) {
            throw new NewVersionException(new NewVersion(
                    survey,
                    file,
                    fuller.stream()
                            .map(earlier -> earlier.blocks().get(0))
                            .map(block -> new NewVersion.Earlier(block.revision(), block.file()))
                            .toList(),
                    lacking,
                    fuller.stream()
                            .flatMap(earlier -> earlier.examples().stream())
                            .distinct()
                            .limit(NewVersion.LISTED)
                            .toList()));
        }
        List<Block> replaced = new ArrayList<>();
        for (EarlierVersions.Earlier earlier : found) {
            boolean version =
                    2 * earlier.size() > size || earlier.blocks().get(0).file().equals(file);
            for (long each : earlier.whole() || intent == Intent.REPLACE
                    ? earlier.blocks().stream().map(Block::revision).distinct().toList()
                    : List.<Long>of()) {
                ledger.add(new Ledger.Replacement(each, revision, version));
                List<Block> changed =
                        standing.setState(each, earlier.unchanged() ? Block.State.REPEATED : Block.State.REPLACED);
                replaced.addAll(earlier.whole() ? List.of() : changed);
            }
        }
        int before = standing.removed();
        standing.settleAround(replaced);
        if (intent == Intent.REPLACE && standing.removed() - before < lacking && !ledger.isWithdrawn()) {
            warnings.add(FileWarning.HELD_ELSEWHERE.warning(
                    "some records that " + file + " lacks stay, since another upload holds them too"));
        }
    }
}
