package io.krillstream.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.junit.jupiter.api.Test;

class CallerTest {
    private record Token(Map<String, Object> claims) implements JsonWebToken {
        @Override
        public String getName() {
            return "vessel";
        }

        @Override
        public Set<String> getClaimNames() {
            return claims.keySet();
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> T getClaim(String name) {
            return (T) claims.get(name);
        }
    }

    @Test
    void shipUploadsOnlyToTheSurveysInItsToken() {
        Caller ship = caller("ship", Map.of("surveys", List.of(" A ", "B")));

        assertThat(List.of("A", "B", "C")).filteredOn(ship::mayUploadTo).containsExactly("A", "B");
        assertThat(ship.reader()).isFalse();
    }

    @Test
    void roleMayNameASurveyToo() {
        assertThat(List.of("A", "B", "C"))
                .filteredOn(caller("survey:B", Map.of("surveys", "A"))::mayUploadTo)
                .containsExactly("A", "B");
    }

    @Test
    void starNamesEverySurveyAndNoClaimNamesNone() {
        assertThat(caller("ship", Map.of("surveys", "*")).mayUploadTo("A")).isTrue();
        assertThat(caller("analyst", Map.of())).isEqualTo(new Caller("vessel", Set.of(), true));
    }

    private static Caller caller(String role, Map<String, Object> claims) {
        return Caller.of(QuarkusSecurityIdentity.builder()
                .setPrincipal(new Token(claims))
                .addRole(role)
                .build());
    }
}
