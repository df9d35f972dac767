package io.krillstream.system.corrections;

import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What should stand, worked out from the whole history each time. Unlike the product, it is told which sample each record is. */
final class PlainModel {
    private record Upload(String file, Map<Integer, SurveyRecord> samples) {}

    /** @param version false if the later file only contains the earlier, which is small and has another name */
    private record Replacement(long earlier, long later, boolean version) {}

    private final NavigableMap<Long, Upload> uploads = new TreeMap<>();
    private final Map<Long, Set<Integer>> exclusions = new HashMap<>();
    private final Set<Long> withdrawals = new HashSet<>();
    private final List<Replacement> replacements = new ArrayList<>();
    private final Set<Long> undone = new HashSet<>();

    /** Whether a file repeats most of an upload, and lacks some of its samples that are not left out. */
    boolean isNewVersion(Set<Integer> samples) {
        return mostlyRepeatedBy(samples).stream()
                .flatMap(revision -> uploads.get(revision).samples().keySet().stream())
                .anyMatch(sample -> !samples.contains(sample) && !isLeftOut(sample));
    }

    void upload(long revision, String file, Map<Integer, SurveyRecord> samples, boolean replacing) {
        for (long earlier : mostlyRepeatedBy(samples.keySet())) {
            Upload old = uploads.get(earlier);
            if (replacing || samples.keySet().containsAll(old.samples().keySet())) {
                replacements.add(new Replacement(
                        earlier,
                        revision,
                        old.file().equals(file) || 2 * old.samples().size() > samples.size()));
            }
        }
        uploads.put(revision, new Upload(file, samples));
    }

    /** Whether the last upload to hold any of these samples was this very file. */
    boolean isRepeat(String file, Map<Integer, SurveyRecord> samples) {
        return counting().stream()
                .map(uploads::get)
                .filter(upload -> !Collections.disjoint(upload.samples().keySet(), samples.keySet()))
                .reduce((earlier, later) -> later)
                .equals(Optional.of(new Upload(file, samples)));
    }

    void leaveOut(long revision, Set<Integer> samples) {
        exclusions.put(revision, samples);
    }

    void withdraw(long revision) {
        withdrawals.add(revision);
    }

    void toggle(long revision) {
        if (!undone.remove(revision)) {
            undone.add(revision);
        }
    }

    /** One record for each sample, so none can stand twice. */
    Map<Integer, SurveyRecord> standing() {
        Map<Integer, SurveyRecord> standing = new TreeMap<>();
        if (undone.containsAll(withdrawals)) {
            counting().forEach(revision -> standing.putAll(uploads.get(revision).samples()));
            standing.keySet().removeIf(this::isLeftOut);
        }
        return standing;
    }

    private List<Long> mostlyRepeatedBy(Set<Integer> samples) {
        return counting().stream()
                .filter(revision -> {
                    Set<Integer> old = uploads.get(revision).samples().keySet();
                    return 2 * old.stream().filter(samples::contains).count() > old.size();
                })
                .toList();
    }

    private List<Long> counting() {
        return uploads.keySet().stream()
                .filter(revision -> !undone.contains(revision) && !isReplaced(revision, false))
                .toList();
    }

    private boolean isReplaced(long revision, boolean byAVersion) {
        return replacements.stream()
                .filter(each -> each.earlier() == revision && (each.version() || !byAVersion))
                .anyMatch(each -> !undone.contains(each.later()) || (each.version() && isReplaced(each.later(), true)));
    }

    private boolean isLeftOut(int sample) {
        return exclusions.entrySet().stream()
                .anyMatch(each ->
                        !undone.contains(each.getKey()) && each.getValue().contains(sample));
    }
}
