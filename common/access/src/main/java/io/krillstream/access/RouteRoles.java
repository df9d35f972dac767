package io.krillstream.access;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * The roles that may use each route. Every GET and HEAD is open to readers and analysts, a new one included. A new
 * route with any other method is closed to all until it is named here.
 */
final class RouteRoles {
    static final Set<String> READERS = Set.of("reader", "analyst");

    private static final Pattern PROBES = Pattern.compile("GET /q/(health(/(ready|live|started))?|metrics)");
    private static final Pattern ANALYSIS = Pattern.compile(String.join(
            "|",
            "PUT /api/(analyses|surveys/[^/]+/settings)",
            "DELETE /api/surveys/[^/]+(/(hauls|transects)/[^/]+)?",
            "POST /api/surveys/[^/]+/(restore|changes/[^/]+/undo(/preview)?)",
            "POST /api/uploads/[^/]+/undo(/preview)?"));

    private RouteRoles() {}

    /** Health checks and metrics need no token. */
    static boolean isProbe(String method, String path) {
        return PROBES.matcher(method + " " + path).matches();
    }

    /** A caller needs one of these. */
    static Set<String> rolesFor(String method, String path) {
        String route = method + " " + path;
        if (route.matches("POST /api/uploads(/preview|/deletions)?")) {
            return Set.of("ship");
        }
        if (route.equals("GET /api/strata")) {
            return Set.of("ship", "reader", "analyst");
        }
        if (ANALYSIS.matcher(route).matches()) {
            return Set.of("analyst");
        }
        return method.equals("GET") || method.equals("HEAD") ? READERS : Set.of();
    }
}
