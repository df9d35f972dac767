package io.krillstream.ingest.formats.internal.columns;

import java.util.regex.Pattern;

/** The words by which a name, a title or a cell shows that krill came from a predator. */
public final class DietWords {
    private static final Pattern DIET =
            Pattern.compile("(?i)diet(?!r|er)|stomach|regurgit|lavage|((?<![a-z])s|(?-i:S))cat(?!t|ch|eg)");
    private static final Pattern PREDATOR =
            Pattern.compile("(?i)predator|penguin|gentoo|chinstrap|macaroni|fur.?seal|albatross");

    private DietWords() {}

    public static boolean namesDiet(String text) {
        return DIET.matcher(text).find();
    }

    public static boolean namesPredator(String text) {
        return PREDATOR.matcher(text).find();
    }
}
