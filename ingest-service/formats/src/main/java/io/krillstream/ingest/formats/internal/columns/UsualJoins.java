package io.krillstream.ingest.formats.internal.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the values that people spread over several columns, such as a date or a position. */
record UsualJoins(Headings headings) {

    private static final List<String> PARTS_OF_A_TIME =
            List.of("year|yr|yyyy", "month|mon|mo", "day|dd", "hour|hr|hh", "minute|min", "second|sec|ss");
    private static final String OF_A_SEX =
            "(n|no)?(((sub)?adult|gravid|(im)?mature)?(fe)?males?|juv(enile)?s?|(sub)?adults?|immatures?|unsexed|unknown|indet(erminate)?)";

    List<JoinedColumn> all() {
        List<Integer> clock = PARTS_OF_A_TIME.stream()
                .map(this::first)
                .takeWhile(index -> index >= 0)
                .toList();
        List<Integer> names = indexes()
                .filter(i -> guessAtHaul(i).isPresent())
                .boxed()
                .sorted(Comparator.comparing(
                        (Integer i) -> -guessAtHaul(i).orElseThrow().rank()))
                .toList();
        List<Integer> sexes = first("(n|no)?(adult)?males?") < 0
                ? List.of()
                : matching(OF_A_SEX).boxed().toList();
        List<Integer> edges = Stream.of("lower|from", "upper|to")
                .map(end -> first("(length(%s)|(%1$s)length)(mm)?".formatted(end)))
                .filter(index -> index >= 0)
                .toList();
        return Stream.of(
                        guess(Column.HAUL, 2, names, true),
                        guess(Column.DATE, 3, clock.stream().limit(3).toList(), false),
                        guess(Column.TIME, 5, clock, false),
                        guess(Column.COUNT, 2, sexes, true),
                        guess(Column.LENGTH_MM, 2, edges, true),
                        degrees(Column.LATITUDE, "lat(itude)?", "ns"),
                        degrees(Column.LONGITUDE, "lon(g|gitude)?", "ew|we"))
                .flatMap(join -> join)
                .toList();
    }

    private Optional<HeadingMatch> guessAtHaul(int index) {
        return headings.meanings(index).stream()
                .filter(meaning -> meaning.column() == Column.HAUL && meaning.isGuess())
                .findFirst();
    }

    private static Stream<JoinedColumn> guess(Column column, int leastParts, List<Integer> parts, boolean ofHauls) {
        return parts.size() < leastParts
                ? Stream.empty()
                : Stream.of(new JoinedColumn(
                        parts,
                        new HeadingMatch(column, HeadingMatch.BEST_GUESS, null, ofHauls ? TableKind.HAULS : null)));
    }

    /** Joins degrees with minutes or hemisphere, and outranks degrees alone. Beside "max", "min" is a minimum. */
    private Stream<JoinedColumn> degrees(Column column, String name, String sides) {
        int degrees = first(name + "(deg(rees?)?)?");
        int minutes = first(name + "max") < 0 ? first(name + "min(s|utes?)?") : -1;
        int side = first("(%s)?(%s)|%1$s(hem(isphere)?|dir(ection)?)".formatted(name, sides));
        boolean mapped = IntStream.range(0, headings.size())
                .anyMatch(i -> headings.meanings(i).stream()
                        .anyMatch(meaning ->
                                meaning.column() == column && meaning.rank() == HeadingMatch.MAPPED && i != degrees));
        return degrees < 0 || (minutes < 0 && side < 0) || mapped
                ? Stream.empty()
                : Stream.of(new JoinedColumn(
                        Stream.of(degrees, minutes, side)
                                .filter(index -> index >= 0)
                                .toList(),
                        new HeadingMatch(column, HeadingMatch.MAPPED + 1, null, null)));
    }

    private int first(String pattern) {
        return matching(pattern).findFirst().orElse(-1);
    }

    private IntStream matching(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return indexes()
                .filter(i -> wanted.matcher(Column.bare(headings.name(i))).matches() && !headings.isIgnored(i));
    }

    private IntStream indexes() {
        return IntStream.range(0, headings.written().size());
    }
}
