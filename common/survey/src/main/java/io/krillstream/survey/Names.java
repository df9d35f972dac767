package io.krillstream.survey;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rule for the names of surveys, strata, legs, hauls and transects, and keys made from them. */
public final class Names {
    /** The most characters in a name. */
    public static final int MAX_LENGTH = 200;

    /** Alphabetical order, with no name first. */
    public static final Comparator<@Nullable String> ORDER = Comparator.nullsFirst(Comparator.naturalOrder());

    /** The order of names with numbers in them: "leg 9" comes before "leg 10". */
    public static final Comparator<String> NATURAL =
            Comparator.comparing(Names::padded).thenComparing(Comparator.naturalOrder());

    /** Stands in for the survey in a result that is about them all. No survey may have this name. */
    public static final String ALL_SURVEYS = "*";

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Names() {}

    /** What is wrong with a name, if anything. */
    public static Optional<String> fault(String name) {
        if (name.isBlank()) {
            return Optional.of("a name cannot be empty");
        }
        if (name.length() > MAX_LENGTH) {
            return Optional.of("a name may have " + MAX_LENGTH + " characters, and this has " + name.length());
        }
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                return Optional.of("a name cannot hold line breaks or other control characters");
            }
        }
        if (name.equals(".") || name.equals("..")) {
            return Optional.of("a name cannot be one or two dots, which a web address cannot carry");
        }
        return Optional.empty();
    }

    /** The one spelling of a name, without spaces around it, however its accents were typed. */
    public static String normal(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    /** Whether a survey's name says that it is simulated, as that of the example cruise does. */
    public static boolean isSimulated(String survey) {
        return survey.toLowerCase(Locale.ROOT).contains("simulated");
    }

    /** Throws if one of these names breaks the rule. An absent name passes. */
    public static void check(@Nullable String... names) {
        for (String name : names) {
            if (name != null) {
                fault(name).ifPresent(fault -> {
                    throw new IllegalArgumentException(fault);
                });
            }
        }
    }

    /** Joins names with slashes, escaping them so that different names never give the same key. */
    public static String key(@Nullable String... names) {
        return Arrays.stream(names)
                .map(name -> name == null ? "" : name.replace("%", "%25").replace("/", "%2F"))
                .collect(Collectors.joining("/"));
    }

    /** The names with the highest counts, in natural order. Of names with equal counts, the map's first are kept. */
    public static List<String> commonest(Map<String, Long> counts, int most) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(most)
                .map(Map.Entry::getKey)
                .sorted(NATURAL)
                .toList();
    }

    private static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, MAX_LENGTH - digits.group().length())) + digits.group());
    }
}
