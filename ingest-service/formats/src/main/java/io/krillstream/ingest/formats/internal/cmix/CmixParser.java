package io.krillstream.ingest.formats.internal.cmix;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the blocks of a CMIX input file, in their fixed order. */
record CmixParser(CmixLines lines) {
    private static final int MAX_COMPONENTS = 10;

    private static final int CONTROL_LINES = 13;
    private static final Pattern HAUL = Pattern.compile("(.*\\S)\\s+(-?\\d{1,9})");

    static CmixInput parse(TextFile file, Findings findings) throws IOException, RefusedFileException {
        try (BufferedReader text = file.open()) {
            return new CmixParser(new CmixLines(text, findings)).blocks();
        }
    }

    private CmixInput blocks() throws IOException, RefusedFileException {
        String title = lines.nextStartsWith("NUMBER OF COMPONENTS")
                ? ""
                : lines.next("the title").strip();
        int components = lines.whole(value("NUMBER OF COMPONENTS"), 1, MAX_COMPONENTS);
        List<Range> means = fixing(bounds(components, "means", true), "means");
        boolean linear = lines.yes(lines.labelled("MIX"));
        if (!lines.nextStartsWith("LOWER")) {
            lines.next("the terms of the linear standard deviation");
        }
        Range intercept = range(value("LOWER"), value("UPPER"));
        Range slope = range(value("LOWER"), value("UPPER"));
        CmixInput.Term interceptTerm = term(intercept);
        CmixInput.Term slopeTerm = term(slope);
        List<Range> sds = fixing(bounds(components, "standard deviations", !linear), "standard deviations");
        boolean minimise = lines.yes(lines.labelled("MINIMI"));
        for (int i = 1; i < CONTROL_LINES; i++) {
            lines.next("a control line");
        }
        int skip = lines.whole(value("NUMBER OF LEADING"), 0, Integer.MAX_VALUE);
        List<Double> edges = lines.block("the class boundaries");
        if (edges.size() - 3 < skip
                || edges.get(0) < 0
                || IntStream.range(1, edges.size()).anyMatch(i -> edges.get(i) <= edges.get(i - 1))) {
            throw lines.refusal("expected rising class boundaries, for two classes or more beyond those skipped");
        }
        return new CmixInput(
                title, means, linear, interceptTerm, slopeTerm, sds, minimise, skip, edges, hauls(edges.size() - 1));
    }

    private List<CmixHaul> hauls(int classes) throws IOException, RefusedFileException {
        List<CmixHaul> hauls = new ArrayList<>();
        while (!lines.nextStartsWith("END OF HAUL")) {
            String line = lines.next("a haul, or the line End of haul data,");
            Matcher heading = HAUL.matcher(line);
            if (line.length() > Names.MAX_LENGTH || !heading.matches()) {
                throw lines.refusal("expected a haul's name and number, but found " + Findings.shown(line));
            }
            int number = Integer.parseInt(heading.group(2));
            if (number < 0) {
                break;
            }
            List<Double> densities = new ArrayList<>();
            // A haul's name may be a number too, so its densities end by count.
            while (densities.size() < classes && lines.nextIsNumbers()) {
                for (String word : lines.next("densities").strip().split("[\\s,]+", -1)) {
                    densities.add(lines.number(word));
                }
            }
            if (densities.size() != classes || densities.stream().anyMatch(density -> density < 0)) {
                throw lines.refusal("haul " + Findings.shown(heading.group(1)) + " needs " + classes
                        + " densities, none negative, and has " + densities.size() + " numbers");
            }
            hauls.add(new CmixHaul(heading.group(1).strip(), number, densities));
        }
        return hauls;
    }

    private List<Range> bounds(int components, String what, boolean needed) throws IOException, RefusedFileException {
        List<Double> numbers = lines.block("the bounds on the " + what);
        if (numbers.size() != 3 * components) {
            if (needed) {
                throw lines.refusal("expected a number and two bounds on the " + what + " for each of "
                        + Words.count(components, "component"));
            }
            return List.of();
        }
        List<Range> bounds = new ArrayList<>();
        for (int i = 0; i < components; i++) {
            lines.whole(numbers.get(3 * i), i + 1, i + 1);
            bounds.add(range(numbers.get(3 * i + 1), numbers.get(3 * i + 2)));
        }
        return bounds;
    }

    private List<Range> fixing(List<Range> bounds, String what) throws IOException, RefusedFileException {
        List<Double> numbers = lines.block("the fixed " + what);
        List<Range> fixed = new ArrayList<>(bounds);
        int i = 0;
        for (; i + 1 < numbers.size() && numbers.get(i) >= 0; i += 2) {
            if (!bounds.isEmpty()) {
                fixed.set(
                        lines.whole(numbers.get(i), 1, bounds.size()) - 1,
                        new Range(numbers.get(i + 1), numbers.get(i + 1)));
            }
        }
        if (i >= numbers.size() || numbers.get(i) >= 0) {
            throw lines.refusal("the list of fixed " + what + " must end with -1");
        }
        return fixed;
    }

    /** A step of zero fixes the term at its start. */
    private CmixInput.Term term(Range bounds) throws IOException, RefusedFileException {
        double start = value("STARTING");
        return new CmixInput.Term(value("STEP") == 0 ? new Range(start, start) : bounds, start);
    }

    private Range range(double low, double high) throws RefusedFileException {
        if (low > high) {
            throw lines.refusal("the low bound " + Words.plain(low) + " is above the high bound " + Words.plain(high));
        }
        return new Range(low, high);
    }

    private double value(String label) throws IOException, RefusedFileException {
        return lines.number(lines.labelled(label));
    }
}
