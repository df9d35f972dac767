package io.krillstream.cli.local;

import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.ledger.MergedFiles;
import io.krillstream.ingest.formats.internal.ledger.NewVersionException;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files named on a command line, all read and found sound. */
public record InputFiles(List<Input> inputs) {
    /** A file to read, what to call it, and how to read it. */
    public record Source(Path path, String name, ReadOptions options) {

        public static List<Source> of(List<Path> paths, ReadOptions options) {
            return paths.stream()
                    .map(path -> new Source(readable(path), SurveyPaths.nameOf(path), options))
                    .toList();
        }
    }

    /** One file, and what was read from it. */
    public record Input(Path path, ReadOptions options, SurveyFile file) {}

    public static InputFiles read(List<Source> sources) throws IOException {
        return read(sources, List::of, file -> {}, Throwable::getMessage);
    }

    /**
     * Reads every file, so that one refusal reports on them all. Polygons are read first, as the others may need them.
     *
     * @param elsewhere strata that are not in these files
     * @param explanation what to say of a file that is refused
     */
    public static InputFiles read(
            List<Source> sources,
            Supplier<List<Stratum>> elsewhere,
            Consumer<SurveyFile> onAccepted,
            Function<RefusedFileException, String> explanation)
            throws IOException {
        List<Input> inputs = new ArrayList<>();
        Map<Path, Boolean> polygons = new HashMap<>();
        Spellings spellings = new Spellings();
        List<String> refusals = new ArrayList<>();
        Supplier<List<Stratum>> strata = () -> {
            List<Stratum> here = new InputFiles(inputs).strata();
            return here.stream().anyMatch(stratum -> stratum.boundary() != null) ? here : elsewhere.get();
        };
        for (Source source : sources.stream()
                .sorted(Comparator.comparing(
                        each -> !polygons.computeIfAbsent(each.path(), SurveyPaths::holdsPolygons)))
                .toList()) {
            try {
                inputs.add(new Input(
                        source.path(),
                        source.options(),
                        SurveyFile.read(source.path(), source.name(), source.options(), strata, spellings)));
                onAccepted.accept(inputs.get(inputs.size() - 1).file());
            } catch (RefusedFileException refusal) {
                refusals.add(explanation.apply(refusal));
            }
        }
        if (!refusals.isEmpty()) {
            throw new BadInputException(String.join("\n", refusals));
        }
        // Hauls go last, so that a server fits nothing that areas and acoustics would then change.
        inputs.sort(Comparator.comparing(input -> input.file().table()));
        return new InputFiles(inputs);
    }

    public static Path readable(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file");
        }
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + " is a folder or a pipe. Name files");
        }
        if (!Files.isReadable(path)) {
            throw new BadInputException(path + " cannot be read: permission denied");
        }
        return path;
    }

    public List<Survey> surveys() {
        return Survey.group(Stream.concat(
                        inputs.stream()
                                .filter(input -> !overlapsAnother(input))
                                .flatMap(input -> input.file().stream()),
                        merged().records())
                .toList());
    }

    public List<Stratum> strata() {
        return Survey.group(inputs.stream()
                        .filter(input -> input.file().counts().others() > 0)
                        .flatMap(input -> input.file().stream())
                        .filter(Stratum.class::isInstance)
                        .toList())
                .stream()
                .flatMap(survey -> survey.strata().stream())
                .toList();
    }

    public List<Warning> warnings() {
        return Stream.concat(
                        inputs.stream().flatMap(input -> input.file().warnings().stream()),
                        Stream.concat(replacements().stream(), strayTables().stream()))
                .toList();
    }

    /** A table of target strength under a misspelt name would leave the survey that it was meant for with the model. */
    private List<Warning> strayTables() {
        Set<String> sampled = inputs.stream()
                .map(Input::file)
                .filter(file -> file.counts().hauls() + file.counts().intervals() > 0)
                .flatMap(file -> file.surveys().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        return inputs.stream()
                .map(Input::file)
                .filter(file -> !sampled.isEmpty()
                        && file.table() == TableKind.TARGET_STRENGTH
                        && Collections.disjoint(sampled, file.surveys()))
                .map(file -> BiomassWarning.TABLE_OF_ANOTHER_SURVEY.warning(file.name() + " is the target strength of "
                        + Words.some(file.surveys()) + ", so it is not used for " + Words.some(sampled)))
                .toList();
    }

    /** What taking the files in order has to say of them, such as that one replaces another's records. */
    public List<Warning> replacements() {
        return merged().warnings();
    }

    private MergedFiles merged() {
        MergedFiles merged = new MergedFiles();
        try {
            inputs.stream().filter(this::overlapsAnother).forEach(input -> merged.add(input.file(), input.options()));
        } catch (NewVersionException undecided) {
            throw new BadInputException(undecided.question().inWords(), undecided);
        }
        return merged;
    }

    /** Whether another file may have the same kind of record, of the same survey. */
    private boolean overlapsAnother(Input input) {
        SurveyFile file = input.file();
        return inputs.stream()
                .filter(other -> !other.equals(input)
                        && !Collections.disjoint(other.file().surveys(), file.surveys()))
                .anyMatch(other -> other.file().table() == file.table()
                        || other.file().parts().size() + file.parts().size() > 2);
    }
}
