package io.krillstream.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.benchmarks.FaultRun;
import io.krillstream.system.support.Checkout;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picocli.CommandLine;

/** The simulated example cruise arrives haul by haul, while each service and server in turn gets SIGKILL. */
@Tag("deep")
class FaultIT {
    @Test
    @Timeout(value = 8, unit = TimeUnit.MINUTES)
    void killingEveryProcessOnceChangesNoResult() {
        System.setProperty("krill.home", Checkout.HOME.toString());
        assertThat(new CommandLine(new FaultRun()).execute(Checkout.example("hauls.csv"), "--kills", "7"))
                .isZero();
    }
}
