package io.krillstream.cli.options;

import io.krillstream.cli.echo.EchoJob;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.LengthUnit;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Options that say what a file does not say for itself. Each overrides the mapping. */
public final class FileOptions {
    @Option(names = "--survey", paramLabel = "NAME", description = "The survey of a file that has no such column.")
    private @Nullable String survey;

    @Option(names = "--stratum", paramLabel = "NAME", description = "The stratum of a file that has no such column.")
    private @Nullable String stratum;

    @Option(names = "--leg", paramLabel = "NAME", description = "The leg of a file that has no such column.")
    private @Nullable String leg;

    @Option(names = "--transect", paramLabel = "NAME", description = "The transect of a file that has no such column.")
    private @Nullable String transect;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A JSON file that says how to read a layout. See krill template mapping.")
    private @Nullable Path mapping;

    @Option(names = "--length-unit", paramLabel = "mm|cm", description = "The unit of the lengths.")
    private @Nullable LengthUnit lengthUnit;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read 03/04/2021.")
    private ReadOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal-mark", paramLabel = ".|,", description = "The other mark may then separate thousands.")
    private @Nullable String decimalMark;

    @Option(
            names = "--depth",
            paramLabel = "MIN-MAX",
            description = "The depths to sum an acoustic export over, in metres.")
    private @Nullable String depth;

    @Option(names = "--fill-gaps", description = "Intervals that an Echoview export leaves out are zeros.")
    private boolean fillGaps;

    @Option(
            names = "--species",
            paramLabel = "CODE",
            description = "The species, acoustic category or region class to take. Commas separate several.")
    private @Nullable String species;

    @Option(names = "--haul", paramLabel = "NAME", description = "The haul of a table that is all one sample.")
    private @Nullable String haul;

    @Option(
            names = "--trawl-type",
            paramLabel = "routine|target|diet",
            description = "The type of the hauls of a file that has no such column.")
    private @Nullable String trawlType;

    @Option(
            names = "--column",
            paramLabel = "OURS=HEADING",
            description = "The file's heading for one of our columns. Join several with +. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "HEADING", description = "A column to pass over. May be repeated.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--values",
            paramLabel = "KIND",
            description = "What a hauls table's numbers are: counts, raised, densities or proportions.")
    private @Nullable String values;

    @Option(names = "--empty-is-zero", description = "An empty count or NASC is zero, and not unknown.")
    private boolean emptyIsZero;

    @Option(
            names = "--carapace",
            paramLabel = "INTERCEPT,SLOPE",
            description = "The line that gives total length in mm from carapace length.")
    private @Nullable String carapace;

    @Option(names = "--area-unit", paramLabel = "km2|nmi2|m2|ha", description = "The unit of areas that state none.")
    private @Nullable String areaUnit;

    @Option(names = "--distance-unit", paramLabel = "nmi|m|km", description = "The unit of distances that state none.")
    private @Nullable String distanceUnit;

    @Option(
            names = "--frequency",
            paramLabel = "KHZ",
            description = "The frequency to take, or that of a file that states none.")
    private @Nullable String frequency;

    @Option(
            names = "--regions",
            paramLabel = "swarms|transects",
            description = "What an Echoview export's regions are.")
    private @Nullable String regions;

    @Option(
            names = "--intervals",
            paramLabel = "FIRST-LAST",
            description = "The ends of a transect that was exported by swarms.")
    private @Nullable String intervals;

    @Option(
            names = "--straight",
            paramLabel = "NMI",
            description = "Cut a cruise into transects: its straight runs of this length or more.")
    private @Nullable String straight;

    @Option(names = "--crs", paramLabel = "EPSG:CODE", description = "The projection of GeoJSON that names none.")
    private @Nullable String crs;

    @Option(names = "--skip-outside", description = "Leave out hauls and intervals that lie in no stratum's polygon.")
    private boolean skipOutside;

    @Mixin
    private EchoOptions echo = new EchoOptions();

    public EchoRequest echoRequest() throws IOException {
        return echo.request(readOptions());
    }

    /** The files to read. Recordings are first made into one table of intervals, with an account of that on {@code report}. */
    public List<InputFiles.Source> sources(List<Path> files, Terminal terminal, PrintWriter report) throws IOException {
        files.forEach(InputFiles::readable);
        EchoRequest request = echoRequest();
        Optional<EchoJob> job = EchoJob.of(files, request, terminal);
        List<InputFiles.Source> sources = new ArrayList<>(InputFiles.Source.of(
                files.stream()
                        .filter(file -> job.isEmpty() || !(Recording.isRaw(file) || request.isAccessory(file)))
                        .toList(),
                request.options()));
        if (job.isPresent()) {
            List<EchoInterval> intervals = job.get().intervals(null, report);
            if (!intervals.isEmpty()) {
                Path table = Files.createTempFile("krill-echoes", ".csv");
                table.toFile().deleteOnExit();
                Files.writeString(
                        table, EchoTable.csv(intervals, job.get().setup().settings(), request.options()));
                sources.add(new InputFiles.Source(table, job.get().name(), EchoTable.optionsToRead(request.options())));
            }
        }
        return sources;
    }

    /** Reads the files, and tells of their warnings. */
    public InputFiles read(List<Path> files, Terminal terminal) throws IOException {
        InputFiles input = InputFiles.read(sources(files, terminal, terminal.err()));
        terminal.warn(input.warnings());
        return input;
    }

    /** The options of a mapping alone. */
    public static ReadOptions mappingIn(@Nullable Path mapping) {
        FileOptions options = new FileOptions();
        options.mapping = mapping;
        return options.readOptions();
    }

    public ReadOptions readOptions() {
        try {
            ReadOptions options = mapping == null
                    ? ReadOptions.NONE
                    : ReadOptions.parse(TextDecoder.read(InputFiles.readable(mapping)));
            for (FileOption option : FileOption.values()) {
                for (Object value : given(option).toList()) {
                    options = option.apply(options, value.toString());
                }
            }
            return options;
        } catch (IllegalArgumentException | IOException e) {
            throw new BadInputException((mapping == null ? "" : mapping + ": ") + e.getMessage(), e);
        }
    }

    @Nullable
    public Path mapping() {
        return mapping;
    }

    public static @Nullable String name(String option, @Nullable String value) {
        if (value == null) {
            return null;
        }
        Names.fault(value).ifPresent(fault -> {
            throw new BadInputException(option + ": " + fault);
        });
        return Names.normal(value);
    }

    private Stream<?> given(FileOption option) {
        return switch (option) {
            case SURVEY -> Stream.ofNullable(survey);
            case STRATUM -> Stream.ofNullable(stratum);
            case LEG -> Stream.ofNullable(leg);
            case TRANSECT -> Stream.ofNullable(transect);
            case HAUL -> Stream.ofNullable(haul);
            case TRAWL_TYPE -> Stream.ofNullable(trawlType);
            case SPECIES -> Stream.ofNullable(species);
            case COLUMN -> columns.stream();
            case IGNORE -> ignored.stream();
            case LENGTH_UNIT -> Stream.ofNullable(lengthUnit);
            case AREA_UNIT -> Stream.ofNullable(areaUnit);
            case DISTANCE_UNIT -> Stream.ofNullable(distanceUnit);
            case DATE_ORDER -> Stream.ofNullable(dateOrder);
            case DECIMAL_MARK -> Stream.ofNullable(decimalMark);
            case VALUES -> Stream.ofNullable(values);
            case EMPTY_IS_ZERO -> Stream.of(emptyIsZero).filter(set -> set);
            case CARAPACE -> Stream.ofNullable(carapace);
            case FREQUENCY -> Stream.ofNullable(frequency);
            case DEPTH -> Stream.ofNullable(depth);
            case REGIONS -> Stream.ofNullable(regions);
            case INTERVALS -> Stream.ofNullable(intervals);
            case FILL_GAPS -> Stream.of(fillGaps).filter(set -> set);
            case STRAIGHT -> Stream.ofNullable(straight);
            case CRS -> Stream.ofNullable(crs);
            case SKIP_OUTSIDE -> Stream.of(skipOutside).filter(set -> set);
        };
    }
}
