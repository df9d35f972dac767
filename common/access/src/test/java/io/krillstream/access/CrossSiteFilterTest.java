package io.krillstream.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.net.HostAndPort;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossSiteFilterTest {
    private record Config(boolean open, Optional<Set<String>> allowedHosts) implements AccessConfig {}

    @ParameterizedTest
    @CsvSource(textBlock = """
            localhost,     8080, ,
            LOCALHOST,     8080, http://localhost:8080,
            localhost,     -1,   https://localhost,
            localhost,     8080, http://localhost:9090,     Origin
            localhost,     8080, null,                      Origin
            other.example, 8080, http://other.example:8080, Host
            """)
    void requestMustBeOfThisSiteUnderAnAllowedName(String host, int port, String origin, String foreign) {
        CrossSiteFilter filter = new CrossSiteFilter(new Config(true, Optional.of(Set.of("localhost"))));

        assertThat(filter.foreignHeader(HostAndPort.create(host, port), origin))
                .isEqualTo(Optional.ofNullable(foreign));
    }

    @Test
    void anyNamePassesWhereNoneAreListedButNotAnyOrigin() {
        CrossSiteFilter filter = new CrossSiteFilter(new Config(true, Optional.empty()));
        HostAndPort any = HostAndPort.create("krill.example", -1);

        assertThat(filter.foreignHeader(any, null)).isEmpty();
        assertThat(filter.foreignHeader(any, "https://other.example")).contains("Origin");
    }
}
