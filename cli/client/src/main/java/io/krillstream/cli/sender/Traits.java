package io.krillstream.cli.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * What tells a sample from others, besides its key.
 *
 * @param stratum empty for a record that is neither a haul nor an interval
 * @param marks digests of parts of it. A correction seldom changes them all
 */
record Traits(String stratum, List<Long> marks) {
    private static final int MIN_LENGTHS = 3;

    static Traits of(SurveyRecord record) {
        List<List<?>> parts = new ArrayList<>();
        String stratum = "";
        if (record instanceof Haul haul) {
            stratum = haul.stratum();
            if (haul.position() != null) {
                parts.add(Arrays.asList(haul.date(), haul.position(), haul.volumeM3()));
            }
            List<?> lengths = haul.densities().isEmpty() ? haul.measurements() : haul.densities();
            int half = lengths.size() / 2;
            if (half > MIN_LENGTHS) {
                parts.add(lengths.subList(0, half));
                parts.add(lengths.subList(half, lengths.size()));
            } else if (lengths.size() >= MIN_LENGTHS) {
                parts.add(lengths);
            }
        } else if (record instanceof AcousticInterval interval) {
            stratum = interval.stratum();
            if (interval.time() != null) {
                parts.add(List.of(interval.time()));
            }
            if (interval.position() != null) {
                parts.add(Arrays.asList(interval.leg(), interval.transect(), interval.interval(), interval.position()));
            }
            Double value = interval.nasc() == null ? interval.densityGm2() : interval.nasc();
            if (value != null && value > 0) {
                parts.add(Arrays.asList(interval.interval(), interval.position(), value));
            }
        }
        return new Traits(
                stratum,
                parts.stream()
                        .map(part -> UUID.nameUUIDFromBytes((record.survey() + part).getBytes(UTF_8))
                                .getLeastSignificantBits())
                        .toList());
    }

    /** For each earlier key whose sample now has another, that key. One mark alone could be chance, and finds none. */
    static Map<String, String> newKeys(Map<String, Traits> before, Map<String, Traits> now) {
        Map<Long, String> later = owners(now);
        Map<String, String> keys = new HashMap<>();
        int shared = 0;
        for (Map.Entry<Long, String> mark : owners(before).entrySet()) {
            String key = later.get(mark.getKey());
            if (key != null && !key.equals(mark.getValue())) {
                keys.put(mark.getValue(), key);
                shared++;
            }
        }
        return shared > 1 ? keys : Map.of();
    }

    /** The key of each mark that only one record has. */
    private static Map<Long, String> owners(Map<String, Traits> records) {
        Map<Long, String> owners = new HashMap<>();
        Set<Long> common = new HashSet<>();
        records.forEach((key, traits) -> traits.marks().forEach(mark -> {
            if (owners.put(mark, key) != null) {
                common.add(mark);
            }
        }));
        owners.keySet().removeAll(common);
        return owners;
    }
}
