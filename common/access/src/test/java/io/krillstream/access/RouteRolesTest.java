package io.krillstream.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteRolesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            POST,   /api/uploads,              ship
            POST,   /api/uploads/preview,      ship
            DELETE, /api/surveys/S/transects/1, analyst
            GET,    /api/strata,               analyst reader ship
            PUT,    /api/analyses,             analyst
            PUT,    /api/surveys/S/settings,   analyst
            DELETE, /api/surveys/S/hauls/1,    analyst
            GET,    /api/results,              analyst reader
            HEAD,   /,                         analyst reader
            GET,    /api/new-route,            analyst reader
            POST,   /api/new-route,            ''
            PUT,    /api/uploads,              ''
            DELETE, /api/surveys/S,            analyst
            POST,   /api/surveys/S/restore,    analyst
            POST,   /api/uploads/1/undo,       analyst
            POST,   /api/surveys/S/changes/2/undo, analyst
            DELETE, /api/surveys,              ''
            PUT,    /api/surveys/S/x/settings, ''
            """)
    void routeIsOpenToItsRolesOnly(String method, String path, String roles) {
        assertThat(RouteRoles.rolesFor(method, path).stream().sorted().collect(Collectors.joining(" ")))
                .isEqualTo(roles);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GET,  /q/health,       true
            GET,  /q/health/ready, true
            GET,  /q/metrics,      true
            POST, /q/metrics,      false
            GET,  /q/openapi,      false
            GET,  /q/health/other, false
            """)
    void onlyHealthAndMetricsNeedNoToken(String method, String path, boolean probe) {
        assertThat(RouteRoles.isProbe(method, path)).isEqualTo(probe);
    }
}
