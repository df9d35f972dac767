package io.krillstream.ingest.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ReactiveTlsTest {
    private static final String PREFIX = "quarkus.datasource.reactive.";

    @Test
    void plainAddressSetsNothingElse() {
        assertThat(ReactiveTls.propertiesFor("postgresql://db/krill"))
                .isEqualTo(Map.of(PREFIX + "url", "postgresql://db/krill"));
    }

    @Test
    void fullVerificationChecksTheAuthorityAndTheName() {
        assertThat(ReactiveTls.propertiesFor(
                        "postgresql://db/krill?sslmode=verify-full&application_name=x&sslrootcert=/my%20ca.pem"))
                .isEqualTo(Map.of(
                        PREFIX + "url", "postgresql://db/krill?application_name=x",
                        PREFIX + "postgresql.ssl-mode", "verify-full",
                        PREFIX + "hostname-verification-algorithm", "HTTPS",
                        PREFIX + "trust-all", "false",
                        PREFIX + "trust-certificate-pem", "true",
                        PREFIX + "trust-certificate-pem.certs", "/my ca.pem"));
    }
}
