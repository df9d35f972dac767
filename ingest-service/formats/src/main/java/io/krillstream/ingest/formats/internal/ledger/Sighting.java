package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One version of a sample, in some block.
 *
 * @param place that of the record from which it was traced
 */
record Sighting(int place, Block block, int placeInBlock, SurveyRecord record) {
    private record Lead(int place, SurveyRecord record) {}

    /**
     * Follows samples from version to version. So a haul that was renamed and then corrected is still known as the
     * first.
     *
     * @param searched the blocks to look in
     */
    static List<Sighting> trace(Ledger ledger, List<SurveyRecord> records, Predicate<Block> searched) {
        List<Sighting> sightings = new ArrayList<>();
        List<Lead> leads = IntStream.range(0, records.size())
                .mapToObj(place -> new Lead(place, records.get(place)))
                .toList();
        Set<Lead> known = new HashSet<>(leads);
        while (!leads.isEmpty()) {
            List<SurveyRecord> sought = leads.stream().map(Lead::record).toList();
            List<Lead> further = new ArrayList<>();
            for (Block block : Neighbours.of(ledger, sought, searched.and(each -> !each.is(Block.Trait.DELETION)))) {
                List<SurveyRecord> held = ledger.records(block);
                for (Match match : Match.between(sought, held, block.is(Block.Trait.BY_KEY))) {
                    Lead lead = new Lead(leads.get(match.earlier()).place(), held.get(match.later()));
                    if (match.certain() && areAlike(sought.get(match.earlier()), lead.record())) {
                        sightings.add(new Sighting(lead.place(), block, match.later(), lead.record()));
                        if (known.add(lead)) {
                            further.add(lead);
                        }
                    }
                }
            }
            leads = further;
        }
        return sightings;
    }

    /** The same, in the blocks of the other revisions that can hold something new. */
    static List<Sighting> traceBeyond(long revision, Ledger ledger, List<SurveyRecord> records) {
        return trace(ledger, records, block -> block.revision() != revision && block.state() != Block.State.REPEATED);
    }

    /** A key alone is no trace, since a mistaken upload may have given one sample the name of another. */
    static boolean areAlike(SurveyRecord one, SurveyRecord other) {
        if (one.equals(other) || !one.key().equals(other.key())) {
            return true;
        }
        if (one instanceof AcousticInterval interval && other instanceof AcousticInterval again) {
            boolean placed = interval.position() != null && again.position() != null;
            boolean sameValue =
                    SameIntervals.value(interval) > 0 && SameIntervals.value(interval) == SameIntervals.value(again);
            return interval.time() != null
                    || sameValue
                    || (placed && Objects.equals(interval.position(), again.position()));
        }
        return one instanceof Haul haul
                && other instanceof Haul again
                && (SameHauls.haveLikeCatches(haul, again) || SameHauls.isSameTow(haul, again));
    }
}
