package io.krillstream.ingest.formats.internal.mapping;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The keys of a mapping that can also be given as options. Messages advise them by their flags, which the command, the
 * HTTP interface and the upload page all take.
 */
public enum FileOption {
    SURVEY("survey", "NAME"),
    STRATUM("stratum", "NAME"),
    LEG("leg", "NAME"),
    TRANSECT("transect", "NAME"),
    HAUL("haul", "NAME"),
    TRAWL_TYPE("trawlType", "routine|target|diet"),
    SPECIES("species", "CODE"),
    COLUMN("columns", "OURS=HEADING"),
    IGNORE("ignore", "HEADING"),
    LENGTH_UNIT("lengthUnit", "mm|cm"),
    AREA_UNIT("areaUnit", "km2|nmi2|m2|ha"),
    DISTANCE_UNIT("distanceUnit", "nmi|m|km"),
    DATE_ORDER("dateOrder", "dmy|mdy"),
    DECIMAL_MARK("decimalMark", ".|,"),
    VALUES("values", "counts|raised|densities|proportions"),
    EMPTY_IS_ZERO("emptyIsZero", ""),
    MISSING("missing", "NUMBER|none"),
    CARAPACE("carapace", "INTERCEPT,SLOPE"),
    FREQUENCY("frequencyKhz", "KHZ"),
    DEPTH("depthM", "MIN-MAX"),
    REGIONS("regions", "swarms|transects"),
    INTERVALS("intervals", "FIRST-LAST"),
    FILL_GAPS("fillGaps", ""),
    STRAIGHT("straightNmi", "NMI"),
    CRS("crs", "EPSG:CODE"),
    SKIP_OUTSIDE("skipOutside", ""),
    REPLACE("replace", ""),
    ADD("add", "");

    /** An option with its value, as it was typed. */
    public record Given(FileOption option, String value) {}

    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
    private static final String NUMBER = "\\d{1,12}(?:\\.\\d{1,12})?";

    private final String key;
    private final String takes;

    FileOption(String key, String takes) {

        this.key = key;
        this.takes = takes;
    }

    /** The option with this flag, which is given without its dashes, or with this key. */
    public static Optional<FileOption> named(String name) {
        return Arrays.stream(values())
                .filter(option -> option.flag().equals(name) || option.key.equals(name))
                .findAny();
    }

    /** Sets the options of a line such as {@code --species KRI --ignore "Net no"}. */
    public static ReadOptions applyAll(ReadOptions options, String line) {
        return applyAll(options, parse(line));
    }

    public static ReadOptions applyAll(ReadOptions options, List<Given> given) {
        ReadOptions applied = options;
        for (Given each : given) {
            applied = each.option.apply(applied, each.value);
        }
        return applied;
    }

    public static List<Given> parse(String line) {
        Deque<String> words = WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Given> given = new ArrayList<>();
        while (!words.isEmpty()) {
            String[] word = words.remove().split("=", 2);
            FileOption option = Optional.of(word[0])
                    .filter(text -> text.startsWith("--"))
                    .flatMap(text -> named(text.substring(2)))
                    .orElseThrow(() -> new IllegalArgumentException(
                            word[0] + " is not an option. Expected such as --species KRI"));
            boolean needsNext = word.length == 1 && !option.takes.isEmpty();
            Require.that(
                    !needsNext || (!words.isEmpty() && !words.element().startsWith("--")),
                    word[0] + ": expected " + option.takes);
            given.add(new Given(option, needsNext ? words.remove() : word.length == 2 ? word[1] : ""));
        }
        return given;
    }

    /** Its name on a command line, without the dashes. */
    public String flag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its name in a mapping. */
    public String key() {
        return key;
    }

    /** What its value looks like. Empty for a switch. */
    public String takes() {
        return takes;
    }

    /** The options with this one set, or an {@link IllegalArgumentException} that says what was expected. */
    public ReadOptions apply(ReadOptions options, String text) {
        String given = text.strip();
        return options.with(
                key,
                switch (this) {
                    case SURVEY, STRATUM, LEG, TRANSECT, HAUL, SPECIES, CRS -> name(given);
                    case TRAWL_TYPE, LENGTH_UNIT, AREA_UNIT, DISTANCE_UNIT, DATE_ORDER, DECIMAL_MARK, VALUES, REGIONS ->
                        Arrays.stream(takes.split("\\|", -1))
                                .filter(given::equalsIgnoreCase)
                                .findAny()
                                .orElseThrow(this::unexpected);
                    case EMPTY_IS_ZERO, FILL_GAPS, SKIP_OUTSIDE, REPLACE, ADD ->
                        !matched("(?i)|true|false", given).group().equalsIgnoreCase("false");
                    case MISSING -> matched(MappingRules.MISSING, given).group();
                    case FREQUENCY, STRAIGHT ->
                        Double.valueOf(matched(NUMBER, given).group());
                    case DEPTH, INTERVALS -> {
                        Matcher range = matched("(" + NUMBER + ")[-,:](" + NUMBER + ")", given);
                        yield new Range(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)));
                    }
                    case CARAPACE -> {
                        Matcher line = matched("(-?" + NUMBER + "), ?(" + NUMBER + ")", given);
                        yield Map.of(
                                "all",
                                new ReadOptions.CarapaceLine(
                                        Double.parseDouble(line.group(1)), Double.parseDouble(line.group(2))));
                    }
                    case COLUMN -> {
                        Matcher pair = matched("(\\w+)=(.+)", given);
                        yield Map.of(pair.group(1), pair.group(2));
                    }
                    case IGNORE ->
                        Stream.concat(options.ignore().stream(), Stream.of(given))
                                .toList();
                });
    }

    private String name(String text) {
        Names.fault(text).ifPresent(fault -> {
            throw new IllegalArgumentException("--" + flag() + ": " + fault);
        });
        return Names.normal(text);
    }

    private Matcher matched(String form, String text) {
        Matcher matcher = Pattern.compile(form).matcher(text);
        if (!matcher.matches()) {
            throw unexpected();
        }
        return matcher;
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException(
                "--" + flag() + ": expected " + (takes.isEmpty() ? "true or false" : takes));
    }
}
