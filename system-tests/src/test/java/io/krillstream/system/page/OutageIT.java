package io.krillstream.system.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.SecondLane;
import io.krillstream.system.support.Servers;
import io.krillstream.system.support.Ship;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the page says when there is nothing to show, and when a service is away. */
@Timeout(value = 4, unit = TimeUnit.MINUTES)
@SecondLane
@Order(Integer.MAX_VALUE - 1) // Its stack has stopped before the shared one starts.
class OutageIT {

    @Test
    void pageOutlivesARestartAndSaysWhenItsResultsAreBehind(@TempDir Path folder) throws Exception {
        try (Browsing browser = new Browsing();
                Servers servers = new Servers();
                LocalStack stack = servers.temporaryStack("biomass")) {
            Page page = browser.page;
            Ship ship = new Ship(stack.start(), "SIMULATED", folder);
            page.navigate(ship.server().address().toString());
            page.getByText("No surveys yet").waitFor();
            ship.sendCruise();
            ship.reach(4);
            page.getByText("580,000 t").waitFor();

            // The dashboard keeps nothing, so all that it shows after its restart has come from the topics.
            stack.kill("dashboard");
            page.getByText("Not connected").waitFor();
            stack.revive("dashboard");
            page.getByText("Live", new Page.GetByTextOptions().setExact(true)).waitFor();
            page.getByText("SIMULATED", new Page.GetByTextOptions().setExact(true))
                    .click();
            page.locator(".answers").getByText("580,000 t").waitFor();
            assertThat(ship.server().history("SIMULATED"))
                    .as("history, from its topic")
                    .hasSizeGreaterThan(6);

            stack.kill("biomass");
            ship.call("POST", "/api/uploads", "survey,stratum,area_km2\nSIMULATED,SHELF,7000\n");
            page.getByText("Newer data have not reached biomass yet").waitFor();
        }
    }
}
