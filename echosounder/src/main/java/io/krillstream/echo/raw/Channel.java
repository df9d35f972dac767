package io.krillstream.echo.raw;

import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Words;
import java.util.Comparator;
import java.util.List;

/**
 * A channel, as the head of a file describes it.
 *
 * @param place among the file's channels, from 1
 * @param pulses the gain and Sa correction that were typed in for each length of pulse
 */
record Channel(int place, String id, double frequencyHz, int beamType, double beamDb, List<Pulse> pulses) {

    record Pulse(double seconds, double gainDb, double saDb) {}

    Pulse nearest(double seconds) throws DamageException {
        return pulses.stream()
                .min(Comparator.comparingDouble(pulse -> Math.abs(pulse.seconds() - seconds)))
                .orElseThrow(() -> new DamageException("its channel has no gains"));
    }

    /** The one channel of a frequency. */
    static Channel choose(List<Channel> all, double khz, String partOfName, String file) {
        List<Channel> alike = all.stream()
                .filter(channel -> Frequencies.areAlike(channel.frequencyHz() / 1000, khz)
                        && Double.isFinite(channel.frequencyHz()))
                .toList();
        List<Channel> named = alike.size() > 1
                ? alike.stream()
                        .filter(channel -> channel.id().contains(partOfName))
                        .toList()
                : alike;
        if (named.size() == 1) {
            return named.get(0);
        }
        throw new UnusableEchoesException(
                alike.isEmpty()
                        ? file + " has no channel at " + Words.plain(khz) + " kHz, but only "
                                + Frequencies.inWords(all.stream()
                                        .map(channel -> channel.frequencyHz() / 1000)
                                        .toList())
                        : file + " has several channels at " + Words.plain(khz) + " kHz: "
                                + Words.some(alike.stream().map(Channel::shown).toList())
                                + ". Choose one with --echo channel=PART_OF_ITS_NAME");
    }

    /** Its name, fit to print. */
    String shown() {
        return id.replaceAll("[\\p{Cc}\\s]+", " ");
    }
}
