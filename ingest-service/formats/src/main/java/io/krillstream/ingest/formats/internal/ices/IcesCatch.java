package io.krillstream.ingest.formats.internal.ices;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.internal.hauls.HaulRows;
import io.krillstream.ingest.formats.internal.hauls.LengthConvention;
import io.krillstream.ingest.formats.internal.hauls.RaisedCatch;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.TrawlType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One haul of an ICES Biotic file, as its Catch and Biology rows fill it. */
final class IcesCatch {
    /** What the Haul table says. */
    record Tow(
            long row,
            String survey,
            @Nullable String stratum,
            @Nullable String leg,
            String name,
            @Nullable LocalDate date,
            @Nullable Position position) {}

    private final Tow tow;
    private final Map<String, IcesCategory> categories = new LinkedHashMap<>();
    private boolean leftOut;

    IcesCatch(Tow tow) {
        this.tow = tow;
    }

    void leaveOut() {
        leftOut = true;
    }

    IcesCategory category(String name) {
        return categories.computeIfAbsent(name, any -> new IcesCategory());
    }

    /** Biology need not name the category of a haul that has only one. */
    IcesCategory categoryOrOnly(String name, String species) {
        List<String> ofSpecies = categories.keySet().stream()
                .filter(each -> each.startsWith(species + "/"))
                .limit(2)
                .toList();
        return category(name.equals(species + "/") && ofSpecies.size() == 1 ? ofSpecies.get(0) : name);
    }

    Optional<Haul> finish(ReadContext context) {
        if (leftOut) {
            return Optional.empty();
        }
        Findings findings = context.findings();
        List<Measurement> measured = new ArrayList<>();
        double unmeasured = 0;
        boolean present = false;
        for (IcesCategory category : categories.values()) {
            List<Measurement> krill = category.krill(() -> findings.warn(
                    HaulWarning.BIOLOGY_NOT_IN_CATCH,
                    about("has a krill in Biology that Catch has not counted, which was left out")));
            measured.addAll(krill);
            if (category.disagrees()) {
                findings.warn(
                        HaulWarning.CATCH_DISAGREES,
                        about("has a category whose factor, which is taken, does not give its number caught"));
            }
            unmeasured += krill.isEmpty() ? category.caught().orElse(0) : 0;
            present |= krill.isEmpty() && category.caught().orElse(1) > 0;
        }
        if (present) {
            findings.warn(
                    HaulWarning.CATCH_NOT_MEASURED,
                    about(
                            !measured.isEmpty()
                                    ? "has a category with no lengths, which is taken to be like the others"
                                    : "has a catch but no lengths" + (unmeasured > 0 ? "" : ", and was left out")));
        }
        if (present && measured.isEmpty() && unmeasured == 0) {
            return Optional.empty();
        }
        if (measured.stream().mapToLong(Measurement::count).sum() > HaulRows.MAX_KRILL) {
            findings.problem(about("has too many krill for one record"));
            return Optional.empty();
        }
        String stratum = context.locator().stratum(tow.stratum(), tow.survey(), tow.position(), tow.row());
        return stratum == null ? Optional.empty() : Optional.of(haul(stratum, measured, unmeasured, context));
    }

    private Haul haul(String stratum, List<Measurement> measured, double unmeasured, ReadContext context) {
        LengthConvention lengths =
                new LengthConvention(null, null, null).orElse(context.options().lengths());
        double raised = measured.stream().mapToDouble(Measurement::raisedCount).sum();
        RaisedCatch whole = RaisedCatch.of(lengths.atMiddles(
                unmeasured == 0
                        ? measured
                        : measured.stream()
                                .map(krill ->
                                        krill.raisedBy(krill.raisedCount() / krill.count() * (1 + unmeasured / raised)))
                                .toList()));

        Haul haul = new Haul(
                tow.survey(),
                stratum,
                tow.leg(),
                tow.name(),
                tow.date(),
                tow.position(),
                null,
                measured.isEmpty() && unmeasured > 0 ? Double.valueOf(unmeasured) : whole.caught(),
                requireNonNullElse(context.options().trawlType(), TrawlType.ROUTINE),
                whole.krill(),
                List.of(),
                lengths.widthMm(),
                lengths.standardName());
        if (haul.measurements().size() > HaulRows.MAX_MEASUREMENTS) {
            context.findings().problem(about("has too many krill for one record"));
        }
        return haul;
    }

    private Problem about(String message) {
        return new Problem(tow.row(), null, null, "haul " + tow.name() + " " + message);
    }
}
