package io.krillstream.access;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Names;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Who has made a request that {@link AccessPolicy} let through. Only an open service has callers with no token.
 *
 * @param surveys those that the caller may upload to
 */
public record Caller(String name, Set<String> surveys, boolean reader) {
    // For a provider that cannot give a program's token a claim of our own.
    private static final String SURVEY_ROLE = "survey:";

    public static Caller of(SecurityIdentity identity) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return identity.isAnonymous()
                    ? new Caller("anyone", Set.of(Names.ALL_SURVEYS), true)
                    : new Caller(identity.getPrincipal().getName(), Set.of(), false);
        }
        Object claim = token.getClaim("surveys");
        Stream<?> named = claim instanceof Collection<?> list ? list.stream() : Stream.ofNullable(claim);
        return new Caller(
                requireNonNullElse(token.getName(), "unnamed"),
                Stream.concat(
                                named.map(each -> each instanceof JsonString text ? text.getString() : each.toString()),
                                identity.getRoles().stream()
                                        .filter(role -> role.startsWith(SURVEY_ROLE))
                                        .map(role -> role.substring(SURVEY_ROLE.length())))
                        .map(Names::normal)
                        .collect(Collectors.toSet()),
                RouteRoles.READERS.stream().anyMatch(identity::hasRole));
    }

    public boolean mayUploadTo(String survey) {
        return surveys.contains(survey) || surveys.contains(Names.ALL_SURVEYS);
    }
}
