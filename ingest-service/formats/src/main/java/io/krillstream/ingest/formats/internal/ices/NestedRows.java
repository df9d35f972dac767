package io.krillstream.ingest.formats.internal.ices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.ingest.formats.internal.text.XmlElements;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tables of an ICES XML file, under the headings that its CSV form has. An element's record takes in the fields of
 * the elements around it. A row's number is its line.
 */
record NestedRows(TextFile text) implements IcesRows {
    private static final String OF_HAUL = "CruiseLocalID HaulGear HaulNumber ";
    private static final String OF_CATCH = OF_HAUL + "CatchSpeciesCode CatchSpeciesCategory ";
    private static final Map<String, String> HEADINGS = Map.of(
            "Instrument", "InstrumentID InstrumentFrequency",
            "EchoType", "EchoTypeID SpeciesSpeciesCode",
            "Data",
                    "CruiseLocalID LogDistance LogTime LogLatitude LogLongitude LogValidity SampleChannelDepthUpper SampleChannelDepthLower"
                            + " SamplePingAxisInterval SamplePingAxisIntervalUnit SampleInstrument DataSaCategory DataEchoType DataType DataUnit DataValue",
            "Haul", OF_HAUL + "HaulStartTime HaulValidity HaulStartLatitude HaulStartLongitude HaulStratum",
            "Catch",
                    OF_CATCH
                            + "CatchDataType CatchSpeciesValidity CatchSpeciesCategoryNumber CatchSpeciesSex CatchSubsampledNumber"
                            + " CatchSubsamplingFactor CatchLengthCode CatchLengthClass CatchLengthType CatchNumberAtLength",
            "Biology",
                    OF_CATCH
                            + "BiologyLengthCode BiologyLengthClass BiologyWeightUnit BiologyIndividualWeight BiologyIndividualSex");

    /** For each element that holds fields, the one that holds it. */
    private static final Map<String, String> PARENTS = Map.ofEntries(
            Map.entry("Instrument", ""),
            Map.entry("EchoType", ""),
            Map.entry("Cruise", ""),
            Map.entry("Species", "EchoType"),
            Map.entry("Log", "Cruise"),
            Map.entry("Sample", "Log"),
            Map.entry("Data", "Sample"),
            Map.entry("Haul", "Cruise"),
            Map.entry("Catch", "Haul"),
            Map.entry("Biology", "Catch"));

    private static final int MAX_CODES = 20_000;

    @Override
    public void scan(String table, Findings findings, Headers headers) throws IOException, RefusedFileException {
        List<String> headings = List.of(requireNonNull(HEADINGS.get(table)).split(" "));
        Walk walk =
                new Walk(table.equals("EchoType") ? "Species" : table, headings, headers.open(1, headings), findings);
        XmlElements.read(text, findings, walk);
    }

    @Override
    public char delimiter() {
        return ',';
    }

    private static final class Walk implements XmlElements.Visitor {
        private final String recordElement;
        private final List<String> headings;
        private final DelimitedRows.Action records;
        private final Findings findings;
        private final Map<String, String> fields = new HashMap<>();
        private final Map<String, String> codes = new HashMap<>();
        private final Set<String> handedOn = new HashSet<>();

        Walk(String recordElement, List<String> headings, DelimitedRows.Action records, Findings findings) {
            this.recordElement = recordElement;
            this.headings = headings;
            this.records = records;
            this.findings = findings;
        }

        @Override
        public void start(XmlElements.Element element) {
            if (holdsFields(element)) {
                fields.put(element.name() + "ID", requireNonNullElse(element.id(), ""));
            }
        }

        @Override
        public void end(XmlElements.Element element, String content) throws IOException, RefusedFileException {
            if (holdsFields(element)) {
                endHolder(element);
            } else if (element.name().equals("Code") && element.id() != null && codes.size() < MAX_CODES) {
                codes.put(Findings.shown(element.id()), Findings.shown(content));
            } else if (headings.contains(element.parent() + element.name())) {
                if (handedOn.contains(element.parent())) {
                    throw findings.stop(
                            element.line(),
                            element.name() + " comes after the records within its " + element.parent()
                                    + ". ICES has it before them");
                }
                fields.put(element.parent() + element.name(), element.reference() == null ? content : code(element));
            }
        }

        private void endHolder(XmlElements.Element element) throws IOException, RefusedFileException {
            // A log with no samples is water with nothing in it.
            boolean emptyLog =
                    recordElement.equals("Data") && element.name().equals("Log") && !handedOn.contains("Log");
            if (element.name().equals(recordElement) || emptyLog) {
                records.accept(
                        element.line(),
                        headings.stream()
                                .map(heading -> fields.getOrDefault(
                                        heading, emptyLog && heading.equals("DataValue") ? "0" : ""))
                                .toList());
                for (String around = element.name(); !around.isEmpty(); around = requireNonNull(PARENTS.get(around))) {
                    handedOn.add(around);
                }
            }
            handedOn.remove(element.name());
            fields.keySet().removeIf(heading -> heading.startsWith(element.name()));
        }

        /** The code that ends a reference such as AC_LengthCode_mm. Instruments and echo types keep all of it. */
        private String code(XmlElements.Element element) {
            String reference = requireNonNull(element.reference());
            return List.of("Instrument", "EchoType").contains(element.name())
                    ? reference
                    : codes.getOrDefault(reference, reference.substring(reference.lastIndexOf('_') + 1));
        }

        private static boolean holdsFields(XmlElements.Element element) {
            return (element.depth() == 1 ? "" : element.parent()).equals(PARENTS.get(element.name()))
                    && element.depth() > 0;
        }
    }
}
