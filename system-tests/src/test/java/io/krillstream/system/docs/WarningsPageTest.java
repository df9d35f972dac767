package io.krillstream.system.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;
import io.krillstream.system.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Keeps the tables of docs/warnings.md equal to the enums of warning codes. With {@code -Dkrill.rewrite}, it writes
 * them into the page.
 */
class WarningsPageTest {
    private static final Path PAGE = Checkout.HOME.resolve("docs/warnings.md");

    /** A comment that names an enum, and the table after it, if there is one yet. */
    private static final Pattern TABLE = Pattern.compile("(?m)^<!-- (\\w+) -->\n(\n(\\|.*\n)+)?");

    private static final Pattern CODE_ENUM = Pattern.compile("enum (\\w+) implements [^{]*\\bWarningCode\\b");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package (.+);");

    /** The text of each source file of the product. */
    private static final Map<Path, String> SOURCES = new TreeMap<>();

    /** The codes of each enum, by its simple name. */
    private static final Map<String, List<WarningCode>> ENUMS = new TreeMap<>();

    private record Code(String name, Explanation explanation) implements WarningCode {
        Code(String name, Warning.Kind kind) {
            this(name, new Explanation(kind, "Means", "Do"));
        }
    }

    @BeforeAll
    static void findEnums() throws IOException, ClassNotFoundException {
        for (Path file : CheckoutFiles.endingIn(".java")) {
            if (Checkout.HOME.relativize(file).toString().matches(".*src.main.java.*")) {
                SOURCES.put(file, Files.readString(file));
            }
        }
        for (String source : SOURCES.values()) {
            Matcher declared = CODE_ENUM.matcher(source);
            if (source.contains("WarningCode") && declared.find()) {
                String inPackage = PACKAGE.matcher(source)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
                Class<? extends WarningCode> type =
                        Class.forName(inPackage + "." + declared.group(1)).asSubclass(WarningCode.class);
                assertThat(ENUMS.put(type.getSimpleName(), List.of(type.getEnumConstants())))
                        .as("another enum named like %s", type)
                        .isNull();
            }
        }
        assertThat(ENUMS).isNotEmpty();
    }

    @Test
    void pageHasEveryCodeWithItsKindMeaningAndRemedy() throws IOException {
        if (Boolean.getBoolean("krill.rewrite")) {
            Files.writeString(PAGE, withTables(Files.readString(PAGE), ENUMS));
        }
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        assertThat(page)
                .as("docs/warnings.md, which this test rewrites if given -Dkrill.rewrite")
                .isEqualTo(withTables(page, ENUMS));
    }

    @Test
    void everyCodeIsExplainedAndIsGivenSomewhere() {
        ENUMS.forEach((name, codes) -> {
            String users = SOURCES.entrySet().stream()
                    .filter(source -> !source.getKey().endsWith(name + ".java")
                            && source.getValue().contains(name))
                    .map(Map.Entry::getValue)
                    .collect(joining());
            assertThat(codes).allSatisfy(code -> {
                assertThat(List.of(
                                code.explanation().meaning(), code.explanation().remedy()))
                        .noneMatch(text -> text.isBlank() || text.contains("|"));
                assertThat(users.contains(name + "." + code.name()))
                        .as("a use of %s.%s", name, code.name())
                        .isTrue();
            });
        });
    }

    /** A warning that is made directly could have a code that no enum lists. */
    @Test
    void warningsAreMadeOnlyFromTheEnums() {
        assertThat(SOURCES.entrySet().stream()
                        .filter(source -> source.getValue().contains("new Warning(")
                                || source.getValue().contains("Warning::new"))
                        .map(source -> String.valueOf(source.getKey().getFileName())))
                .containsExactlyInAnyOrder("Warning.java", "WarningCode.java");
    }

    @Test
    void tableGainsNewCodesAndLosesOldOnes() {
        List<WarningCode> codes =
                List.of(new Code("POOR_FIT", Warning.Kind.DOUBT), new Code("NO_DAYS", Warning.Kind.NOTE));

        assertThat(withTables("<!-- Fit -->\n\n| `old` | Means | Do |\n\nMore\n", Map.of("Fit", codes)))
                .isEqualTo("""
                        <!-- Fit -->

                        | Code | Meaning | What to do |
                        |---|---|---|
                        | `no_days` | Note. Means | Do |
                        | `poor_fit` | Means | Do |

                        More
                        """);
    }

    @Test
    void enumWithNoTableAndTableWithNoEnumEachFail() {
        assertThatThrownBy(() -> withTables("", Map.of("Added", List.of()))).hasMessageContaining("Added");
        assertThatThrownBy(() -> withTables("<!-- Gone -->\n", Map.of())).hasMessageContaining("Gone");
    }

    private static String withTables(String page, Map<String, List<WarningCode>> enums) {
        assertThat(TABLE.matcher(page).results().map(table -> table.group(1)))
                .as("the lines <!-- NAME --> of docs/warnings.md, which place each enum's table")
                .containsExactlyInAnyOrderElementsOf(enums.keySet());
        return TABLE.matcher(page)
                .replaceAll(table -> Matcher.quoteReplacement(
                        "<!-- " + table.group(1) + " -->\n\n" + table(enums.get(table.group(1)))));
    }

    private static String table(List<WarningCode> codes) {
        boolean allNotes = codes.stream().allMatch(code -> code.explanation().kind() == Warning.Kind.NOTE);
        List<String> rows = new ArrayList<>(
                List.of("| " + (allNotes ? "Note" : "Code") + " | Meaning | What to do |", "|---|---|---|"));
        codes.stream().sorted(Comparator.comparing(WarningCode::code)).forEach(code -> {
            WarningCode.Explanation explanation = code.explanation();
            String mark = explanation.kind() == Warning.Kind.NOTE && !allNotes ? "Note. " : "";
            rows.add("| `" + code.code() + "` | " + mark + explanation.meaning() + " | " + explanation.remedy() + " |");
        });
        return String.join("\n", rows) + "\n";
    }
}
