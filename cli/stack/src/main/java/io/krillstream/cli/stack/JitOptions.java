package io.krillstream.cli.stack;

import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Limits Java's optimising compiler to the fits. On a laptop, its work on other code delays the results. */
final class JitOptions {
    static final String QUICK_ONLY = "-XX:TieredStopAtLevel=1";

    // The models, the records that they go through, and the digests of those.
    private static final List<String> WORTH_OPTIMISING = List.of(
            "*/model/*.*",
            "io/krillstream/statistics/*.*",
            "io/krillstream/survey/*.*",
            "org/hipparchus/*.*",
            "org/apache/commons/numbers/*.*",
            "sun/security/provider/*.*");

    private JitOptions() {}

    /** The rules go by way of a file in the folder. */
    static List<String> optimisingFitsOnly(Path folder) throws IOException {
        String rules = Json.write(List.of(
                Map.of("match", WORTH_OPTIMISING, "c2", Map.of("Exclude", false)),
                Map.of("match", "*.*", "c2", Map.of("Exclude", true))));
        Path file = OptionFile.write(folder, "compiler.json", rules.getBytes(StandardCharsets.UTF_8));
        return List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + file);
    }
}
