package io.krillstream.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.cli.Krill;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command. */
public record Invocation(int code, String out, String err) {
    /** In this JVM. */
    public static Invocation of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Krill.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(code, out.toString(), err.toString());
    }

    /** Through the script, as a user would. */
    public static ProcessBuilder script(Path folder, String... args) {
        List<String> command =
                new ArrayList<>(List.of(Checkout.HOME.resolve("krill").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        builder.environment().put("KRILL_BUILD", "never");
        return builder;
    }

    public static List<Result> estimate(String... args) {
        return of(Stream.concat(Stream.of("estimate", "--json"), Stream.of(args))
                        .toArray(String[]::new))
                .results();
    }

    public List<Result> results() {
        assertThat(code).as(err).isZero();
        return List.of(Json.read(out, Result[].class));
    }

    public static Result find(List<Result> results, String survey, String stratum, String leg) {
        return results.stream()
                .filter(result -> result.unit().equals(new Unit(survey, stratum, leg)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no result for " + survey + " " + stratum + " " + leg));
    }

    /** Results as text, less the revisions, which tell how the data arrived. */
    public static List<String> numbers(List<Result> results) {
        return results.stream()
                .filter(result -> result.status() != Status.WITHDRAWN)
                .sorted(Result.ORDER)
                .map(result ->
                        Json.write(Json.MAPPER.<ObjectNode>valueToTree(result).without("revision")))
                .toList();
    }
}
