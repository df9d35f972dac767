package io.krillstream.ingest.formats.internal.columns;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Position;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The units that files use. The first of each quantity is ours. */
public enum MeasurementUnit {
    MM("length", "1", "millimetres millimeters"),
    CM("length", "10", "centimetres centimeters"),
    G("mass", "1", "gr grams"),
    MG("mass", "0.001", ""),
    KG("mass", "1000", ""),
    KM2("area", "1", "sqkm kmsq squarekm squarekilometres squarekilometers"),
    NMI2("area", "3.429904", "nm2 sqnmi sqnm nmisq nmile2 nmiles2 squarenauticalmiles"),
    M2("area", "0.000001", "sqm squaremetres squaremeters"),
    HA("area", "0.01", "hectares"),
    NMI("distance", String.valueOf(Position.METRES_PER_NMI), "nm nmile nmiles nauticalmiles"),
    M("distance", "1", "metres meters"),
    KM("distance", "1000", ""),
    M3("volume", "1", ""),
    KHZ("frequency", "1000", ""),
    HZ("frequency", "1", ""),
    G_M2("density", "3.429904", "gperm2 tkm2"),
    KG_M2("density", "3429.904", ""),
    T_NMI2("density", "1", "tnm2"),
    M2_NMI2("NASC", "1", "m2nm2 m2nmile2"),
    // A NASC is the area backscattering coefficient times 4 pi, and times the square metres in a square mile.
    M2_M2("NASC", "43101444.83", "");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Map<String, MeasurementUnit> BY_NAME = new HashMap<>();
    private static final Map<String, MeasurementUnit> OURS = new HashMap<>();

    static {
        for (MeasurementUnit unit : values()) {
            unit.names().forEach(name -> BY_NAME.put(name, unit));
            OURS.putIfAbsent(unit.quantity, unit);
        }
    }

    private final String quantity;
    private final BigDecimal size;
    private final String otherNames;

    MeasurementUnit(String quantity, String size, String otherNames) {
        this.quantity = quantity;
        this.size = new BigDecimal(size);
        this.otherNames = otherNames;
    }

    /** The unit of any quantity that has this name. */
    public static Optional<MeasurementUnit> named(String text) {
        return Optional.ofNullable(BY_NAME.get(Column.bare(text)));
    }

    /** The unit of the same quantity that has this name. */
    public Optional<MeasurementUnit> alike(String text) {
        return named(text).filter(unit -> unit.quantity.equals(quantity));
    }

    /** The unit of the same quantity with which a heading ends, as in "Marine area (sq. km)". */
    Optional<MeasurementUnit> alikeAtEndOf(String heading) {
        List<String> words = BETWEEN_WORDS.splitAsStream(heading).toList();
        return IntStream.range(Math.max(1, words.size() - 3), words.size())
                .mapToObj(from -> named(String.join("", words.subList(from, words.size()))))
                .flatMap(Optional::stream)
                .findFirst()
                .filter(unit -> unit.quantity.equals(quantity));
    }

    Stream<MeasurementUnit> allAlike() {
        return Arrays.stream(values()).filter(unit -> unit.quantity.equals(quantity));
    }

    /** Such as "mm or cm". */
    public String choices() {
        return allAlike().map(MeasurementUnit::label).collect(Collectors.joining(" or "));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Stream<String> names() {
        return Stream.of((label().replace("_", "") + " " + otherNames).strip().split(" "));
    }

    /** In decimal arithmetic, which keeps 4.35 cm the same number as 43.5 mm. */
    public double toOurs(double value) {
        MeasurementUnit ours = requireNonNull(OURS.get(quantity));
        return this == ours
                ? value
                : BigDecimal.valueOf(value)
                        .multiply(size)
                        .divide(ours.size, MathContext.DECIMAL64)
                        .doubleValue();
    }
}
