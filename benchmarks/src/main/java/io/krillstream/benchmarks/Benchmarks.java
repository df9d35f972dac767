package io.krillstream.benchmarks;

import io.krillstream.benchmarks.echo.EchoSpeed;
import io.krillstream.benchmarks.load.AgainstRelease;
import io.krillstream.benchmarks.load.Fleet;
import io.krillstream.benchmarks.load.Latency;
import io.krillstream.benchmarks.load.OneMoreInterval;
import io.krillstream.benchmarks.load.Overview;
import io.krillstream.benchmarks.studies.AdviceTrial;
import io.krillstream.benchmarks.studies.BiomassCoverage;
import io.krillstream.benchmarks.studies.GrowthCoverage;
import io.krillstream.benchmarks.studies.RecruitmentCoverage;
import io.krillstream.benchmarks.studies.RecruitmentSeasons;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs one benchmark. */
@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        subcommands = {
            RecruitmentCoverage.class,
            RecruitmentSeasons.class,
            AdviceTrial.class,
            BiomassCoverage.class,
            GrowthCoverage.class,
            AgainstR.class,
            TwoThreads.class,
            TargetStrengthCost.class,
            EchoSpeed.class,
            YieldTrial.class,
            Latency.class,
            OneMoreInterval.class,
            Fleet.class,
            Overview.class,
            AgainstRelease.class
        })
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks()).execute(args));
    }
}
