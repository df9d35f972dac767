package io.krillstream.system.guards;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages stay small, and depend on each other in one direction only. */
class PackagesTest {
    private static final int MAX_CLASSES = 20;

    @Test
    void noPackageHasMoreThanTwentyClasses() {
        assertSmall(ProductClasses.ALL.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(JavaClass::getPackageName));
    }

    @Test
    void noPackageOfTestsHasMoreThanTwentyClasses() throws IOException {
        List<String> packages = new ArrayList<>();
        for (Path module : ProductClasses.MODULES) {
            Path tests = module.resolve("src/test/java");
            if (Files.isDirectory(tests)) {
                try (Stream<Path> files = Files.walk(tests)) {
                    files.filter(file -> file.toString().endsWith(".java"))
                            .forEach(file -> packages.add(file.getParent().toString()));
                }
            }
        }
        assertSmall(packages.stream());
    }

    /** A front hands its work to its internals, and they take and give its types. No other cycle is allowed. */
    @Test
    void noPackageIsInACycle() {
        SliceRule rule = slices().assignedFrom(by(name -> name)).should().beFreeOfCycles();
        for (String front : ProductClasses.ALL.stream()
                .map(type -> frontOf(type.getPackageName()))
                .collect(Collectors.toSet())) {
            rule = rule.ignoreDependency(resideInAPackage(front + ".internal.."), resideInAPackage(front));
        }
        rule.check(ProductClasses.ALL);
    }

    /** Otherwise a cycle through a third package could hide behind the exception above. */
    @Test
    void noFrontWithItsInternalsIsInACycleWithAnother() {
        slices().assignedFrom(by(PackagesTest::frontOf))
                .should()
                .beFreeOfCycles()
                .check(ProductClasses.ALL);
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
