package io.krillstream.ingest.formats.internal.table;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.tables.NameGuard;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.internal.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a file's species, acoustic categories or region classes is read. Several are never pooled unasked. */
public final class SpeciesChoice {
    /** More than this are not told apart, as a column of something else may be taken for species. */
    public static final int MAX_SEEN = 1000;

    /** For a file that names no species. */
    public static final SpeciesChoice ALL = new SpeciesChoice(Set.of(), 0);

    private static final String KRILL = "kri";
    // Euphausia superba is KRI to FAO and ICES, and 236217 in the World Register of Marine Species.
    private static final Pattern NAMES_OF_KRILL =
            Pattern.compile("236217|(antarctic)?krill|(e|eup|euphausia)?superba(dana.*)?|e(up)?sup");
    private static final Pattern OTHERS_OF_THE_SOUTH =
            Pattern.compile("kr[cfmtv]|.*(thysanoessa|macrura|crystal|frigida|triacantha|vallentini|salp|themisto).*");

    private final Set<String> wanted;
    private final int inFile;
    private final Map<String, Boolean> answers = new HashMap<>();

    private SpeciesChoice(Set<String> wanted, int inFile) {
        this.wanted = wanted;
        this.inFile = inFile;
    }

    /**
     * That which the option names, else krill, else the only one. Otherwise the file is refused.
     *
     * @param about where the file has them, with what to call them as its message
     * @param absentIsZero whether a file that lacks the chosen species caught none, as in ICES and StoX
     */
    public static SpeciesChoice among(
            Set<String> present, Problem about, boolean absentIsZero, ReadOptions options, Findings findings) {
        Set<String> codes = present.stream().map(SpeciesChoice::code).collect(Collectors.toSet());
        if (codes.isEmpty()) {
            return ALL;
        }
        String what = about.message();
        String listed = Words.some(present.stream().map(Findings::shown).toList());
        String given = options.species();
        Set<String> wanted = given == null
                ? codes.size() == 1 ? codes : Set.of(KRILL)
                : Stream.concat(Stream.of(given), Stream.of(given.split(",")))
                        .map(SpeciesChoice::code)
                        .collect(Collectors.toSet());
        boolean absent = Collections.disjoint(codes, wanted);
        String otherwise = absentIsZero || about.column() == null
                ? ""
                : ". If the column is of something else, pass --ignore " + Findings.quoted(about.column());
        if (absent && given == null) {
            findings.ask(
                    "species",
                    say(about, "has more than one " + what + ": " + listed + ". Choose with --species" + otherwise));
        } else if (absent && absentIsZero) {
            findings.warn(
                    FileWarning.SPECIES_ABSENT,
                    say(about, "has no " + what + " " + given + ", only " + listed + ", so everything in it is zero"));
        } else if (absent || (given == null && wanted.stream().anyMatch(OTHERS_OF_THE_SOUTH.asMatchPredicate()))) {
            findings.ask(
                    "species",
                    say(
                            about,
                            "has no " + what + " " + requireNonNullElse(given, "KRI") + ", only " + listed
                                    + ". Name the one to read with --species" + otherwise));
        } else if (given == null && !wanted.contains(KRILL)) {
            findings.warn(
                    FileWarning.SPECIES_ASSUMED,
                    say(about, "has only the " + what + " " + listed + ", which is taken as krill"));
        } else if (!wanted.containsAll(codes)) {
            findings.warn(
                    FileWarning.OTHER_SPECIES,
                    say(
                            about,
                            "left out the " + what + " "
                                    + Words.some(present.stream()
                                            .filter(name -> !wanted.contains(code(name)))
                                            .map(Findings::shown)
                                            .toList())));
        }
        // A file that is to be refused is read on for one of them, to find what else it needs.
        return new SpeciesChoice(
                absent && !(absentIsZero && given != null)
                        ? Set.of(code(present.iterator().next()))
                        : wanted,
                codes.size());
    }

    /** Whether a row that names no species could be of any. */
    public boolean hasSeveral() {
        return inFile > 1;
    }

    public boolean includes(@Nullable String name) {
        if (inFile == 0 || name == null) {
            return true;
        }
        return answers.size() < MAX_SEEN
                ? answers.computeIfAbsent(name, any -> wanted.contains(code(name)))
                : wanted.contains(code(name));
    }

    public static boolean isKrill(String name) {
        return code(name).equals(KRILL);
    }

    /** Whether it is one of the animals that are often caught with krill. */
    public static boolean isOtherOfTheSouth(String name) {
        return OTHERS_OF_THE_SOUTH.matcher(code(name)).matches();
    }

    /** Equal for the names of one species, as far as we know them. */
    public static String code(String name) {
        String bare = Column.bare(NameGuard.unguard(name.strip()));
        return NAMES_OF_KRILL.matcher(bare).matches() ? KRILL : bare;
    }

    private static Problem say(Problem about, String message) {
        return new Problem(about.row(), about.column(), null, message);
    }
}
