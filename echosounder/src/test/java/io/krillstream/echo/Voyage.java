package io.krillstream.echo;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulated EK60 recording that a test steers, at a ping a second. The water is empty unless the test fills it. */
public final class Voyage {

    public static final long START = Ticks.of(SimulatedCruise.START);

    public final List<byte[]> datagrams = new ArrayList<>();
    public final List<Warning> warnings = new ArrayList<>();
    public final Notices notices = new Notices(warnings::add);

    /** Sv in dB, by ping and depth. */
    public DoubleBinaryOperator water = (ping, depthM) -> -120;

    public Position place = new Position(-60, -45);
    public boolean passive;
    public int samples = 1500;
    public int pings;

    public static EchoSetup setup(String changes) {
        return new EchoSetup(
                EchoSettings.with(Json.read("{" + changes.replace('\'', '"') + "}", JsonNode.class)),
                Calibrations.IN_SOUNDER,
                SeabedLine.NONE,
                null,
                null);
    }

    public static double nasc(double svDb, double heightM) {
        return 4 * Math.PI * 1852 * 1852 * heightM * Math.pow(10, svDb / 10);
    }

    public long now() {
        return START + Ticks.ofSeconds(pings);
    }

    public Voyage sail(int seconds, double knots, double courseDeg) {
        for (int i = 0; i < seconds; i++) {
            datagrams.add(RawBytes.fix(now(), place));
            datagrams.add(RawBytes.ping(
                    now(),
                    1,
                    120,
                    passive,
                    IntStream.range(0, samples)
                            .mapToDouble(sample ->
                                    water.applyAsDouble(pings, RawBytes.TRANSDUCER_DEPTH_M + sample * RawBytes.STEP_M))
                            .toArray()));
            double degrees = knots / 3600 / 60;
            place = new Position(
                    place.latitude() + degrees * Math.cos(Math.toRadians(courseDeg)),
                    Math.IEEEremainder(
                            place.longitude()
                                    + degrees
                                            * Math.sin(Math.toRadians(courseDeg))
                                            / Math.cos(Math.toRadians(place.latitude())),
                            360));
            pings++;
        }
        return this;
    }

    public byte[] bytes() {
        return RawBytes.joined(Stream.concat(Stream.of(RawBytes.head(START, List.of(120))), datagrams.stream())
                .toList());
    }

    public List<EchoInterval> intervals(Path folder, EchoSetup setup) throws IOException {
        return intervals(List.of(Files.write(folder.resolve("a.raw"), bytes())), setup);
    }

    public List<EchoInterval> intervals(List<Path> files, EchoSetup setup) throws IOException {
        List<EchoInterval> intervals = new ArrayList<>();
        new RecordingBatch(files, setup, notices).intervals(1, null, intervals::add);
        return intervals;
    }

    public List<String> codes() {
        return warnings.stream().map(Warning::code).toList();
    }
}
