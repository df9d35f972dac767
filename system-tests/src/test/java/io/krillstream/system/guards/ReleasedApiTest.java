package io.krillstream.system.guards;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every command, option and route of a release is still there. */
class ReleasedApiTest {
    private static final Path RELEASED = Checkout.HOME.resolve("config/released-api.txt");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2}(?:-\\w, | {4})(--[\\w-]+)");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^ {2}([a-z][\\w-]*)");

    @Test
    void nothingThatWasReleasedHasGoneOrChanged() throws IOException {
        Set<String> current = new TreeSet<>();
        Stream.of(command(List.of()), routes()).forEach(facts -> facts.forEach(current::add));
        // The list for the next release.
        Files.write(Path.of("target/released-api.txt"), current);

        List<String> released = Files.readAllLines(RELEASED);
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(fact -> !current.contains(fact)))
                .as("what users' programs may rely on, but is gone. See \"What must keep working\" in CONTRIBUTING.md")
                .isEmpty();
    }

    /** A command, its options and its subcommands, as its help gives them. */
    private static Stream<String> command(List<String> words) {
        String name = String.join(
                " ", Stream.concat(Stream.of("krill"), words.stream()).toList());
        String[] help = Invocation.of(with(words, "--help").toArray(String[]::new))
                .out()
                .split("(?m)^Commands:$");
        Stream<String> options = OPTION.matcher(help[0]).results().map(option -> name + " " + option.group(1));
        return help.length == 1
                ? options
                : Stream.concat(
                        options,
                        SUBCOMMAND.matcher(help[1]).results().flatMap(next -> command(with(words, next.group(1)))));
    }

    private static List<String> with(List<String> words, String last) {
        return Stream.concat(words.stream(), Stream.of(last)).toList();
    }

    private static Stream<String> routes() {
        return ProductClasses.ALL.stream()
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> Stream.of("GET", "POST", "PUT", "DELETE")
                        .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                        .map(verb -> "route " + verb + " " + route(method)));
    }

    private static String route(JavaMethod method) {
        return (path(method.getOwner()) + "/" + path(method)).replaceAll("/$", "");
    }

    private static String path(HasAnnotations<?> element) {
        return element.tryGetAnnotationOfType("jakarta.ws.rs.Path")
                .flatMap(path -> path.get("value"))
                .map(Object::toString)
                .orElse("");
    }
}
