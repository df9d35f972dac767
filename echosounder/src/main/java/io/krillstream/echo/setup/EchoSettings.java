package io.krillstream.echo.setup;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.internal.Overrides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every choice and threshold between a raw file and its intervals. Thresholds that the template has are those of
 * CCAMLR's survey of 2019.
 *
 * @param channel a part of a channel's name, to choose between two of one frequency
 * @param transducerDepthM null for the depth that an EK60 records, and 0 for an EK80
 * @param keepPassive whether pings that sent nothing count, which is only of use to measure noise
 * @param cleaning of the channel that is integrated, and of that at 200 kHz
 */
public record EchoSettings(
        double frequencyKhz,
        String channel,
        @Nullable Double transducerDepthM,
        boolean keepPassive,
        Procedure procedure,
        Method method,
        Range depthM,
        Seabed seabed,
        Impulse impulse,
        boolean background,
        Cleaning cleaning,
        Cleaning cleaningAt38,
        Swarms swarms,
        Windows windows,
        Track track) {

    /** The filters between Sv and swarms. */
    public enum Procedure {
        /** Those that measure noise, bubbles, interference and the seabed in the recording. */
        @JsonProperty("adaptive")
        ADAPTIVE,
        /** Those of CCAMLR's template of 2019, with its fixed thresholds. */
        @JsonProperty("template")
        TEMPLATE;

        public Procedure other() {
            return this == ADAPTIVE ? TEMPLATE : ADAPTIVE;
        }
    }

    /** How krill are told from other echoes. */
    public enum Method {
        /** Echoes in swarms, which must also pass any windows that are set. */
        @JsonProperty("swarm")
        SWARM,
        /** Cells that pass the windows. */
        @JsonProperty("dbDifference")
        DB_DIFFERENCE,
        /** Every echo. */
        @JsonProperty("all")
        ALL
    }

    /** Which reading of the filter of Wang et al. (2015) removes interference. */
    public enum Impulse {
        /** That of CCAMLR's Echoview template. A sample above the upper threshold takes the median around it. */
        @JsonProperty("template")
        TEMPLATE,
        /** That of echopy. Such a sample is lost. */
        @JsonProperty("echopy")
        ECHOPY,
        /** None. */
        @JsonProperty("off")
        OFF
    }

    /** What is done to 3 by 3 samples before swarms are looked for. */
    public enum Smoothing {
        /** Their greatest. */
        @JsonProperty("dilate")
        DILATE,
        /** Their mean. */
        @JsonProperty("mean")
        MEAN
    }

    /**
     * The seabed, and how it is picked where no line or .bot file gives it.
     *
     * @param sureDb an echo this strong is the seabed wherever it is
     * @param likelyDb one this strong is, if it goes on from the seabed of the pings before
     * @param edgeDb the seabed begins where its echo rises above this
     */
    public record Seabed(double marginM, boolean useBot, boolean pick, double sureDb, double likelyDb, double edgeDb) {

        public Seabed {
            Require.within("marginM", marginM, 0, 100);
            Require.within("sureDb", sureDb, -70, 20);
            Require.within("likelyDb", likelyDb, -70, sureDb);
            Require.within("edgeDb", edgeDb, -90, likelyDb);
        }
    }

    /**
     * The thresholds of the impulse filter, and then those of background noise.
     *
     * @param noiseSamples with {@code noisePings}, the size of a block, of which the quietest gives the noise
     */
    public record Cleaning(
            double lowDb,
            double highDb,
            int noiseSamples,
            int noisePings,
            double mostNoiseDb,
            double leastSignalToNoiseDb) {

        public Cleaning {
            Require.within("lowDb", lowDb, -120, 0);
            Require.within("highDb", highDb, lowDb, 20);
            Require.within("noiseSamples", noiseSamples, 1, 1000);
            Require.within("noisePings", noisePings, 1, 100);
            Require.within("mostNoiseDb", mostNoiseDb, -200, 0);
            Require.within("leastSignalToNoiseDb", leastSignalToNoiseDb, -50, 50);
        }
    }

    /** What makes a swarm. */
    public record Swarms(double thresholdDb, Smoothing smoothing, double leastHeightM, double leastLengthM) {

        public Swarms {
            Require.within("thresholdDb", thresholdDb, -120, 0);
            Require.within("leastHeightM", leastHeightM, 0, 100);
            Require.within("leastLengthM", leastLengthM, 0, 1000);
        }
    }

    /** The dB differences that krill can have, and the size of a cell. A null window is not applied. */
    public record Windows(
            @Nullable Range at120Less38, @Nullable Range at200Less120, double cellM, int cellPings) {

        public Windows {
            Require.within("cellM", cellM, 0.5, 100);
            Require.within("cellPings", cellPings, 1, 10_000);
        }

        public boolean any() {
            return at120Less38 != null || at200Less120 != null;
        }
    }

    /**
     * Which pings count, and how they are cut up.
     *
     * @param spanS speed and course are taken over this long before a ping, and this long after
     * @param mostTurnDeg the most that those two courses may differ by
     * @param mostGapS the longest time between two pings of one sequence, or two fixes that give a position
     * @param leastTransectNmi with the next two, what makes one transect where there is no log
     */
    public record Track(
            double intervalNmi,
            double leastKnots,
            double spanS,
            double mostTurnDeg,
            double mostGapS,
            double leastTransectNmi,
            double mostOffCourseDeg,
            double mostOffLineNmi) {

        public Track {
            Require.within("intervalNmi", intervalNmi, 0.001, 50);
            Require.within("leastKnots", leastKnots, 0, 30);
            Require.within("spanS", spanS, 1, 120);
            Require.within("mostTurnDeg", mostTurnDeg, 1, 180);
            Require.within("mostGapS", mostGapS, 1, 120);
            Require.within("leastTransectNmi", leastTransectNmi, 0, 10_000);
            Require.within("mostOffCourseDeg", mostOffCourseDeg, 1, 89);
            Require.positive("mostOffLineNmi", mostOffLineNmi);
        }
    }

    /** How far below the depths and the margin the seabed is looked for. */
    private static final double BEYOND_M = 20;

    public static final EchoSettings DEFAULTS = new EchoSettings(
            120,
            "",
            null,
            false,
            Procedure.ADAPTIVE,
            Method.SWARM,
            new Range(20, 250),
            new Seabed(5, true, true, -25, -35, -50),
            Impulse.TEMPLATE,
            true,
            new Cleaning(-70, -40, 5, 20, -135, 12),
            new Cleaning(-80, -50, 5, 50, -105, 12),
            new Swarms(-70, Smoothing.DILATE, 3, 15),
            new Windows(null, null, 5, 50),
            new Track(1, 4, 60, 20, 60, 1, 30, 1));

    public EchoSettings {
        Require.within("frequencyKhz", frequencyKhz, 1, 1000);
        Require.within("depthM.min", depthM.min(), 0, 1000);
        Require.within("depthM.max", depthM.max(), depthM.min() + 1, 1000);
        if (transducerDepthM != null) {
            Require.within("transducerDepthM", transducerDepthM, 0, depthM.max());
        }
        Require.that(
                method != Method.DB_DIFFERENCE || windows.any(),
                "the method dbDifference needs windows, which --krill-lengths gives");
        Require.that(
                !windows.any() || (method != Method.ALL && Frequencies.areAlike(frequencyKhz, Frequencies.USUAL_KHZ)),
                "windows need the frequency 120 kHz, and the method swarm or dbDifference");
    }

    /** The greatest depth that is integrated above a seabed, which is NaN where there is none. */
    public double bottomM(double seabedM) {
        return Double.isNaN(seabedM) ? depthM.max() : Math.min(depthM.max(), seabedM - seabed.marginM());
    }

    /** How deep the seabed is looked for. */
    public double viewM() {
        return depthM.max() + seabed.marginM() + BEYOND_M;
    }

    /** How deep the filters look. Without the impulse filter, the template's noise is best told from the longest ranges. */
    public double mostDepthM() {
        return impulse == Impulse.OFF && background ? Math.max(viewM(), 1000) : viewM();
    }

    /**
     * The defaults with these changes, or an {@link InvalidSettingsException} that names the one at fault. To vary one of
     * the template's steps is to choose the template.
     */
    public static EchoSettings with(JsonNode changes) {
        EchoSettings given = Overrides.apply("echo", changes, DEFAULTS);
        return given.impulse == DEFAULTS.impulse && given.background && given.swarms.smoothing() == Smoothing.DILATE
                ? given
                : Overrides.apply("echo", Json.MAPPER.createObjectNode().put("procedure", "template"), given);
    }

    /** The label that each interval carries: the method, and each changed setting that affects NASC. */
    public String inWords() {
        ObjectNode tree = Json.MAPPER.<ObjectNode>valueToTree(this);
        List<String> words = new ArrayList<>(List.of(tree.get("method").asText()));
        addChanges(
                "",
                tree.remove(List.of("frequencyKhz", "channel", "transducerDepthM", "method", "track")),
                Json.MAPPER.valueToTree(DEFAULTS),
                words);
        String all = String.join("; ", words);
        return all.length() <= Names.MAX_LENGTH
                ? all
                : all.substring(0, Names.MAX_LENGTH - 20) + "... "
                        + Json.digest(all).substring(0, 8);
    }

    private static void addChanges(String name, JsonNode value, JsonNode usual, List<String> words) {
        if (value.has("min") && !value.equals(usual)) {
            words.add(name + " " + Words.rounded(value.get("min").asDouble(), 4) + " to "
                    + Words.rounded(value.get("max").asDouble(), 4));
        } else if (value.isObject()) {
            value.properties()
                    .forEach(field -> addChanges(
                            (name.isEmpty() ? "" : name + ".") + field.getKey(),
                            field.getValue(),
                            usual.path(field.getKey()),
                            words));
        } else if (!value.equals(usual)) {
            words.add(name + " " + (value.isNumber() ? Words.plain(value.asDouble()) : value.asText()));
        }
    }
}
