package io.krillstream.echo.calibration;

import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.internal.Frequencies;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An Echoview calibration file (.ecs). A SourceCal block overrides the lines that precede all blocks. */
public final class EcsFile implements Calibrations {

    private static final Pattern SETTING = Pattern.compile("(#?)\\s*(\\w+)\\s*=\\s*([^#]*)(#.*)?");
    private static final Pattern SOURCE = Pattern.compile("(?i)SourceCal\\s+T(\\d{1,4})\\s*(#.*)?");

    // These bear on single targets or FM pulses alone, or only say what is done anyway.
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)(Major|Minor)Axis\\w+=.*|\\w+TableWideband=.*|PulseCompressed\\w+=.*|TvgRangeCorrection=Simrad(Ex60|EK80)");
    private static final Pattern OF_ABSORPTION = Pattern.compile("(?i)Temperature|Salinity|Acidity|AbsorptionDepth");
    private static final int MAX_OF_NAME = 40;

    /** A commented line shows a value, and sets nothing. */
    private record Block(Map<EcsSetting, Double> set, Map<EcsSetting, Double> shown, List<String> ofAbsorption) {

        Block() {
            this(new EnumMap<>(EcsSetting.class), new EnumMap<>(EcsSetting.class), new ArrayList<>());
        }

        boolean isAt(double khz) {
            return Frequencies.areAlike(shown.getOrDefault(EcsSetting.FREQUENCY, 0.0), khz);
        }
    }

    private final String name;
    private final Block ofAll = new Block();
    private final Map<Integer, Block> sources = new TreeMap<>();
    private boolean hasLocalBlocks;

    public EcsFile(String name, String text) {
        this.name = name;
        Block block = ofAll;
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            String place = name + ", line " + ++number + ": ";
            Matcher source = SOURCE.matcher(line);
            if (source.matches()) {
                block = sources.computeIfAbsent(Integer.valueOf(source.group(1)), any -> new Block());
            } else if (line.matches("(?i)LocalCal\\b.*")) {
                hasLocalBlocks = true;
                block = null;
            } else if (block != null && !line.isEmpty() && !line.matches("(?i)Version\\s.*")) {
                read(line, block, place);
            }
        }
    }

    @Override
    public Calibration of(int place, String channel, double frequencyHz, Notices notices) {
        Optional<Integer> number = sourceOf(place, frequencyHz / 1000);
        Block all = new Block();
        Stream.concat(Stream.of(ofAll), number.map(sources::get).stream()).forEach(block -> {
            all.set().putAll(block.set());
            all.shown().putAll(block.shown());
            all.ofAbsorption().addAll(block.ofAbsorption());
        });
        all.set().remove(EcsSetting.FREQUENCY);
        if (!all.ofAbsorption().isEmpty() && !all.set().containsKey(EcsSetting.ABSORPTION)) {
            throw new UnusableEchoesException(
                    all.ofAbsorption().get(0) + " is not applied. Give AbsorptionCoefficient itself");
        }
        String source = number.map(known -> "T" + known + " of ").orElse("")
                + name.substring(0, Math.min(name.length(), MAX_OF_NAME));
        if (hasLocalBlocks) {
            notices.add(RecordingWarning.LOCAL_CALIBRATION.warning(
                    name + " has LocalCal blocks, which belong to Echoview's variables and are not applied"));
        }
        if (number.isPresent() && number.get() != place) {
            notices.add(RecordingWarning.CALIBRATION_BY_FREQUENCY.warning(
                    "channel " + place + ", " + channel + ", takes " + source + ", which names its frequency"));
        }
        String values = Calibration.inWords(all.set());
        boolean hasGain = all.set().containsKey(EcsSetting.GAIN);
        if (!hasGain) {
            notices.add(RecordingWarning.UNCALIBRATED.warning(name + " gives no gain for channel " + place + ", "
                    + channel + ", so that is whatever was typed into the sounder"));
        }
        String label = hasGain
                ? source + ": " + values
                : AcousticInterval.UNCALIBRATED + (values.isEmpty() ? "" : ", but for " + values);
        return new Calibration(label, all.set(), all.shown());
    }

    /** Chooses a block by its frequency, or else by position, since switching a channel off shifts the others. */
    private Optional<Integer> sourceOf(int place, double khz) {
        Block atPlace = sources.get(place);
        if (atPlace != null && atPlace.isAt(khz)) {
            return Optional.of(place);
        }
        List<Integer> named = sources.entrySet().stream()
                .filter(each -> each.getValue().isAt(khz))
                .map(Map.Entry::getKey)
                .toList();
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        return Optional.of(place)
                .filter(any -> atPlace != null && !atPlace.shown().containsKey(EcsSetting.FREQUENCY));
    }

    private static void read(String line, Block block, String place) {
        Matcher setting = SETTING.matcher(line);
        boolean live = !line.startsWith("#");
        if (!setting.matches()) {
            if (live) {
                throw new UnusableEchoesException(place + "expected Name = value, or SourceCal Tn");
            }
            return;
        }
        String key = setting.group(2);
        String text = setting.group(3).strip();
        Optional<EcsSetting> quantity = EcsSetting.named(key);
        if (quantity.isPresent() && live && !text.isEmpty()) {
            double value = quantity.get()
                    .read(text)
                    .orElseThrow(() -> new UnusableEchoesException(
                            place + key + " must be " + quantity.get().expected()));
            block.set().put(quantity.get(), value);
            block.shown().put(quantity.get(), value);
        } else if (quantity.isPresent()) {
            quantity.get().read(text).ifPresent(value -> block.shown().putIfAbsent(quantity.get(), value));
        } else if (live && OF_ABSORPTION.matcher(key).matches()) {
            block.ofAbsorption().add(place + key);
        } else if (live
                && !text.isEmpty()
                && !HARMLESS.matcher(key + "=" + text).matches()) {
            throw new UnusableEchoesException(
                    place + key
                            + " may change Sv, and is not applied. If it only repeats what the recording says, put a # before it");
        }
    }
}
