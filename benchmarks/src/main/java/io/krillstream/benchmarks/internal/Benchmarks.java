package io.krillstream.benchmarks.internal;

import io.krillstream.benchmarks.internal.echo.EchoSpeed;
import io.krillstream.benchmarks.internal.hipparchus.AgainstHipparchus;
import io.krillstream.benchmarks.internal.load.AgainstRelease;
import io.krillstream.benchmarks.internal.load.ArchiveScale;
import io.krillstream.benchmarks.internal.load.Fleet;
import io.krillstream.benchmarks.internal.load.Latency;
import io.krillstream.benchmarks.internal.load.OneMoreInterval;
import io.krillstream.benchmarks.internal.load.Overview;
import io.krillstream.benchmarks.internal.studies.AdviceTrial;
import io.krillstream.benchmarks.internal.studies.BiomassCoverage;
import io.krillstream.benchmarks.internal.studies.GrowthCoverage;
import io.krillstream.benchmarks.internal.studies.RecruitmentCoverage;
import io.krillstream.benchmarks.internal.studies.RecruitmentSeasons;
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
            IngestScale.class,
            FaultRun.class,
            AgainstR.class,
            AgainstHipparchus.class,
            TwoThreads.class,
            TargetStrengthCost.class,
            EchoSpeed.class,
            YieldTrial.class,
            Latency.class,
            OneMoreInterval.class,
            ArchiveScale.class,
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
