package io.krillstream.ingest.formats.internal.columns;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table's headings with their possible meanings. Joined columns follow the file's own. */
public final class Headings {

    private final List<String> written;
    private final List<String> unitRow;
    private final Vocabulary vocabulary;
    private final List<String> names;
    private final List<List<HeadingMatch>> meanings = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<Integer, JoinedColumn> joined = new TreeMap<>();

    /** Takes the row of units that stands under the headings, or an empty list. */
    public Headings(List<String> written, List<String> unitRow, ReadOptions options) {
        this.written = written;
        this.unitRow = unitRow;
        this.vocabulary = new Vocabulary(options);
        this.names = new ArrayList<>(written);
        for (int i = 0; i < written.size(); i++) {
            byName.putIfAbsent(Vocabulary.key(written.get(i)), i);
            meanings.add(withUnitBelow(i));
        }
        options.columns().forEach(this::joinAsMapped);
        new UsualJoins(this).all().forEach(this::join);
    }

    /** The headings as the file has them. */
    public List<String> written() {
        return written;
    }

    public int size() {
        return names.size();
    }

    public String name(int index) {
        return names.get(index).strip();
    }

    public List<HeadingMatch> meanings(int index) {
        return meanings.get(index);
    }

    /** The place of a heading, however it is spelt, or -1. */
    public int indexOf(String heading) {
        return byName.getOrDefault(Vocabulary.key(heading), -1);
    }

    public boolean isIgnored(int index) {
        return vocabulary.ignores(names.get(index));
    }

    public Optional<JoinedColumn> joined(int index) {
        return Optional.ofNullable(joined.get(index));
    }

    public Caption caption(int index) {
        String below = index < Math.min(written.size(), unitRow.size())
                ? unitRow.get(index).strip()
                : "";
        String name = name(index).length() > Names.MAX_LENGTH ? "" : name(index);
        return new Caption(below.isEmpty() ? name : name + " (" + below + ")");
    }

    /** What the row of units has under a heading. */
    public Optional<MeasurementUnit> unitBelow(int index) {
        return index < Math.min(written.size(), unitRow.size())
                ? MeasurementUnit.named(unitRow.get(index))
                : Optional.empty();
    }

    private List<HeadingMatch> withUnitBelow(int index) {
        List<HeadingMatch> alone = vocabulary.meanings(written.get(index));
        Optional<MeasurementUnit> below = unitBelow(index);
        if (below.isEmpty() || isIgnored(index)) {
            return alone;
        }
        return alone.isEmpty()
                ? KnownHeadings.meanings(written.get(index) + below.get().label())
                : alone.stream()
                        .map(meaning -> meaning.unit() == null
                                        && meaning.column().unit() != null
                                ? meaning.in(requireNonNull(meaning.column().unit())
                                        .alike(below.get().label())
                                        .orElse(null))
                                : meaning)
                        .toList();
    }

    private void joinAsMapped(String ours, String theirs) {
        List<Integer> parts = Stream.of(theirs.split("\\+")).map(this::indexOf).toList();
        if (parts.size() > 1
                && parts.stream().allMatch(part -> part >= 0 && part < written.size())
                && indexOf(theirs) < 0) {
            byName.put(Vocabulary.key(theirs), size());
            Column column = KnownHeadings.ours(ours).orElseThrow().column();
            join(new JoinedColumn(parts, new HeadingMatch(column, HeadingMatch.MAPPED, null, null)));
        }
    }

    private void join(JoinedColumn column) {
        joined.put(size(), column);
        names.add(column.parts().stream().map(this::name).collect(Collectors.joining(Column.PLUS)));
        meanings.add(List.of(column.meaning()));
    }
}
