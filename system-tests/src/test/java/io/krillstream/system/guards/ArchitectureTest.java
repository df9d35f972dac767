package io.krillstream.system.guards;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each module may know of the others. */
class ArchitectureTest {
    private static final List<String> SERVICES =
            List.of("ingest", "growth", "recruitment", "biomass", "yield", "dashboard");
    private static final String[] PLAIN = {
        "io.krillstream.survey..",
        "io.krillstream.statistics..",
        "io.krillstream.*.model..",
        "io.krillstream.ingest.formats.."
    };

    @Test
    void plainModulesKnowNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "java.sql..",
                        "java.net..",
                        "io.krillstream.messaging..")
                .check(ProductClasses.ALL);
    }

    @Test
    void modelsKnowNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("io.krillstream.*.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.io..")
                .check(ProductClasses.ALL);
    }

    @Test
    void noServiceDependsOnAnother() {
        for (String service : SERVICES) {
            noClasses()
                    .that()
                    .resideInAPackage("io.krillstream." + service + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(SERVICES.stream().filter(other -> !other.equals(service))))
                    .check(ProductClasses.ALL);
        }
    }

    @Test
    void commonModulesKnowNoService() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of("survey", "statistics", "messaging", "access")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(SERVICES.stream()))
                .check(ProductClasses.ALL);
    }

    @Test
    void onlyTheLibrariesHaveInternalPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages(PLAIN)
                .should()
                .resideInAPackage("..internal..")
                .check(ProductClasses.ALL);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "io.krillstream." + name + "..").toArray(String[]::new);
    }
}
