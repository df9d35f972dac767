package io.krillstream.system.guards;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages stay small, and depend on each other in one direction only. */
class PackagesTest {
    private static final int MAX_CLASSES = 20;

    /** Generated builders do not count. */
    @ParameterizedTest
    @ValueSource(strings = {"src/main/java", "src/test/java"})
    void noPackageHasMoreThanTwentyClasses(String root) throws IOException {
        List<String> packages = new ArrayList<>();
        for (Path module : ProductClasses.MODULES) {
            Path sources = module.resolve(root);
            if (Files.isDirectory(sources)) {
                try (Stream<Path> files = Files.walk(sources)) {
                    files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                            .forEach(file -> packages.add(file.getParent().toString()));
                }
            }
        }
        assertSmall(packages.stream());
    }

    @Test
    void noFileIsInACycleAcrossPackages() {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (JavaClass type : ProductClasses.ALL) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> fileOf(dependency.getTargetClass().getBaseComponentType()))
                    .filter(file -> file.startsWith("io.krillstream."))
                    .forEach(uses.computeIfAbsent(fileOf(type), file -> new TreeSet<>())::add);
        }
        assertThat(uses).hasSizeGreaterThan(500);
        assertThat(cyclicUses(uses)).isEmpty();
    }

    @Test
    void cycleIsFoundOnlyIfItLeavesItsPackage() {
        assertThat(cyclicUses(Map.of("a.A", Set.of("a.B", "b.C"), "a.B", Set.of("a.A"), "b.C", Set.of("a.D"))))
                .isEmpty();
        assertThat(cyclicUses(Map.of("a.A", Set.of("b.C"), "b.C", Set.of("a.B"), "a.B", Set.of("a.A"))))
                .containsExactlyInAnyOrder("a.A uses b.C", "b.C uses a.B");
    }

    /** A library's public package and its internal ones count as one part. */
    @Test
    void noPartIsInACycleWithAnother() {
        slices().assignedFrom(by(PackagesTest::frontOf))
                .should()
                .beFreeOfCycles()
                .check(ProductClasses.ALL);
    }

    /** The uses of a file in another package that lead back to the user. */
    private static List<String> cyclicUses(Map<String, Set<String>> uses) {
        List<String> found = new ArrayList<>();
        for (String used : uses.keySet()) {
            for (String user : reachedFrom(used, uses)) {
                if (uses.getOrDefault(user, Set.of()).contains(used)
                        && !packageOf(user).equals(packageOf(used))) {
                    found.add(user + " uses " + used);
                }
            }
        }
        return found;
    }

    private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
        Set<String> reached = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(start));
        while (!next.isEmpty()) {
            uses.getOrDefault(next.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(next::push);
        }
        return reached;
    }

    private static String fileOf(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    private static String packageOf(String file) {
        return file.substring(0, file.lastIndexOf('.'));
    }

    private static String frontOf(String name) {
        return name.replaceFirst("\\.internal(\\..*)?$", "");
    }

    private static void assertSmall(Stream<String> packageOfEachClass) {
        Map<String, Long> sizes =
                packageOfEachClass.collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        assertThat(sizes).isNotEmpty();
        sizes.values().removeIf(size -> size <= MAX_CLASSES);
        assertThat(sizes).as("packages with more than %d classes", MAX_CLASSES).isEmpty();
    }

    private static SliceAssignment by(UnaryOperator<String> sliceOfPackage) {
        return new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith("io.krillstream.")
                        ? SliceIdentifier.of(sliceOfPackage.apply(type.getPackageName()))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
    }
}
