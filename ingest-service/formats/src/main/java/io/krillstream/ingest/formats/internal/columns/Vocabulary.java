package io.krillstream.ingest.formats.internal.columns;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Frequencies;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a heading may stand for: by the mapping first, and else by the names that we know. */
public final class Vocabulary {
    private static final Pattern NASC_AT = Pattern.compile("(?:nasc|sa)(\\d{2,3})(?:khz)?");
    private static final Pattern KHZ_IN = Pattern.compile("(?i)(?<![\\d.])(\\d{2,3})\\W?khz");

    // A table made from recordings has the NASC of the other procedure beside its own, for comparison.
    private static final Set<String> OTHER_PROCEDURE = Set.of("templatenasc", "adaptivenasc");

    private final Map<String, HeadingMatch> mapped = new HashMap<>();
    private final Set<String> ignored;
    private final double wantedKhz;

    public Vocabulary(ReadOptions options) {
        options.columns()
                .forEach((ours, theirs) ->
                        mapped.put(key(theirs), KnownHeadings.ours(ours).orElseThrow()));
        this.ignored = options.ignore().stream().map(Vocabulary::key).collect(Collectors.toSet());
        this.wantedKhz = requireNonNullElse(options.frequencyKhz(), Frequencies.USUAL_KHZ);
    }

    /** Equal for two spellings of one heading. */
    public static String key(String heading) {
        // Without this, columns 1 and 2 together would be column 12.
        return heading.contains("+") && heading.matches("[#\\d +]+")
                ? heading.replaceAll("[# ]", "")
                : Column.bare(heading);
    }

    /** The frequency in a heading of NASC, such as NASC_38 or "sA (120 kHz)". */
    public static Optional<Double> frequencyKhz(String heading) {
        Matcher named = NASC_AT.matcher(Column.bare(heading));
        Matcher stated = KHZ_IN.matcher(heading);
        return (named.matches() ? Optional.of(named) : Optional.of(stated).filter(Matcher::find))
                .map(found -> Double.parseDouble(found.group(1)))
                .filter(khz -> khz >= 10);
    }

    public List<HeadingMatch> meanings(String heading) {
        if (heading.length() > Names.MAX_LENGTH || ignored.contains(key(heading))) {
            return List.of();
        }
        HeadingMatch given = mapped.get(key(heading));
        if (given != null) {
            return List.of(new HeadingMatch(given.column(), HeadingMatch.MAPPED, unitOf(heading, given), null));
        }
        if (NASC_AT.matcher(Column.bare(heading)).matches()) {
            boolean wanted = frequencyKhz(heading)
                    .filter(khz -> Frequencies.areAlike(khz, wantedKhz))
                    .isPresent();
            return List.of(new HeadingMatch(Column.NASC, HeadingMatch.BEST_GUESS - (wanted ? 0 : 1), null, null));
        }
        // Echoview's Lat_S is a start, and not south.
        if (Column.bare(heading).matches("lat(itude)?s") && new Caption(heading).isSouthOrWest()) {
            return List.of(new HeadingMatch(Column.LATITUDE, HeadingMatch.BEST_GUESS, null, null));
        }
        // Our length_class_mm is a width, but people's "Length class (mm)" is a length.
        if (Column.bare(heading).equals("lengthclassmm")) {
            return KnownHeadings.meanings(heading).stream()
                    .filter(meaning -> meaning.isGuess() == heading.matches(".*[(\\[].*"))
                    .toList();
        }
        return KnownHeadings.meanings(heading);
    }

    public boolean ignores(String heading) {
        return heading.isBlank() || ignored.contains(key(heading)) || OTHER_PROCEDURE.contains(key(heading));
    }

    /** What the heading says of its unit counts before what the mapping's key does. */
    private static @Nullable MeasurementUnit unitOf(String heading, HeadingMatch given) {
        return KnownHeadings.meanings(heading).stream()
                .filter(known -> known.column() == given.column())
                .flatMap(known -> Stream.ofNullable(known.unit()))
                .findFirst()
                .or(() -> Optional.ofNullable(given.column().unit()).flatMap(ours -> ours.alikeAtEndOf(heading)))
                .orElse(given.unit());
    }
}
