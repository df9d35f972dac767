package io.krillstream.growth.model.trajectory.internal.calendar;

import io.krillstream.growth.model.trajectory.TrajectorySettings;
import io.krillstream.survey.internal.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The days on which krill moult: warmer water brings them closer together. */
public record MoultCalendar(TrajectorySettings settings) {
    private static final double MIN_CELSIUS = -1.99;

    /** Why the temperatures give no calendar, if they do not. */
    public Optional<String> whyNotEstimable() {
        DoubleSummaryStatistics celsius =
                IntStream.rangeClosed(1, Season.DAYS).mapToDouble(this::celsius).summaryStatistics();
        if (!(celsius.getMin() >= MIN_CELSIUS)) {
            return Optional.of("the temperature falls to " + Words.rounded(celsius.getMin(), 3)
                    + " °C, and the model of moulting holds only above -2");
        }
        boolean sound = IntStream.rangeClosed(1, Season.DAYS).allMatch(day -> intermoultDays(day) >= 2)
                && days().size() >= 4 * settings.years();
        return sound
                ? Optional.empty()
                : Optional.of("these settings give fewer than 4 moults a year, or less than 2 days between moults");
    }

    /** A moult falls on the last day before the sum of the daily rates passes a whole number. */
    public List<Integer> days() {
        List<Integer> days = new ArrayList<>();
        double development = 0;
        for (int day = 1; day <= settings.years() * Season.DAYS; day++) {
            development += 1 / intermoultDays(day);
            if (development > days.size() + 1) {
                days.add(day - 1);
            }
        }
        return days;
    }

    public double intermoultDays(int day) {
        return Math.exp(settings.intermoult().beta0() + settings.intermoult().beta1() * Math.log(celsius(day) + 2));
    }

    public double celsius(int day) {
        TrajectorySettings.Temperature sea = settings.temperature();
        int shifted = day - sea.shiftDays();
        LocalDate date = Season.date(shifted);
        if (sea.celsius().isEmpty()) {
            return Math.exp(sea.alpha0()
                            + sea.alpha1()
                                    / (2 * Math.PI)
                                    * Math.sin(2 * Math.PI * (Season.month(shifted) / 12 - sea.alpha2())))
                    - 2
                    + sea.offsetC();
        }
        if (sea.celsius().size() == Season.DAYS) {
            return sea.celsius().get(date.getDayOfYear() - 1) + sea.offsetC();
        }
        // A monthly mean stands at the middle of its month.
        double place = date.getMonthValue() - 1.5 + (date.getDayOfMonth() - 0.5) / date.lengthOfMonth();
        int before = (int) Math.floor(place);
        return (before + 1 - place) * sea.celsius().get(Math.floorMod(before, 12))
                + (place - before) * sea.celsius().get(Math.floorMod(before + 1, 12))
                + sea.offsetC();
    }
}
