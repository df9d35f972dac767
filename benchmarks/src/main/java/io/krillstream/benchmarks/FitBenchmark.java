package io.krillstream.benchmarks;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The three fits with R's settings, warm and on one thread, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xmx512m"})
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 5, time = 2)
public class FitBenchmark {
    @Param
    public Workload workload = Workload.GROWTH;

    @Param("data")
    public String data = "";

    private @Nullable IntFunction<Result> fit;

    @Setup
    public void read() throws IOException {
        fit = workload.prepare(Path.of(data), workload.likeR());
    }

    @Benchmark
    public Result fit() {
        return requireNonNull(fit).apply(1);
    }
}
