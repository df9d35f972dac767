package io.krillstream.system.guards;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packages within a module are layers. Each uses only those that are listed before it. */
class LayersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ingest.formats.internal          | warnings cells columns mapping text table hauls readers strata acoustic ices cmix export ledger
            ingest                           | formats database size store settings export api
            dashboard                        | page store live api
            growth.model.internal            | environment kernel legs doubts summary analysis series tables grym advice
            growth.model.trajectory.internal | calendar surface curves projection summary
            recruitment.model.internal       | ages density likelihood mixture limits strata doubts summary analysis series advice
            biomass.model.internal           | masslaw targetstrength nets transects strata limits trawls summary tables grym advice
            yield.model.internal             | recruits stock rules inputs analysis
            echo                             | setup calibration raw filters template seabed adaptive krill track echogram run simulated
            messaging                        | kafka outbox fit
            messaging.fit                    | rules store workers
            cli                              | terminal client echo sender stack admin local exports options commands
            """)
    void eachLayerUsesOnlyThoseBeforeIt(String parent, String names) {
        String prefix = "io.krillstream." + parent + ".";
        List<String> layers = List.of(names.split(" "));
        assertThat(ProductClasses.ALL.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()).split("\\.", 2)[0])
                        .distinct())
                .as("every package under %s has its place in the order", parent)
                .containsExactlyInAnyOrderElementsOf(layers);

        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(prefix + layers.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(i + 1, layers.size()).stream()
                            .map(later -> prefix + later + "..")
                            .toArray(String[]::new))
                    .check(ProductClasses.ALL);
        }
    }

    @Test
    void fitLoopRulesNeedNoServer() {
        noClasses()
                .that()
                .resideInAPackage("..fit.rules..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.apache.kafka..", "..kafka..", "..outbox..")
                .check(ProductClasses.ALL);
    }
}
