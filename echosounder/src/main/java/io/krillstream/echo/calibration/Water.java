package io.krillstream.echo.calibration;

import io.krillstream.survey.Position;

/** Sea water, as an EK80's operator describes it. */
public record Water(double soundSpeed, double celsius, double salinity, double depthM, double ph) {

    /** As in the Scotia Sea in summer. It absorbs 0.028 dB/m at 120 kHz, as CCAMLR took for its survey of 2019. */
    static final Water ANTARCTIC = new Water(1456, 2.2, 34, 100, 8);

    /** Whether a place is south of CCAMLR's boundary, which follows the Polar Front. From 150° E to 50° W, 57° S stands for its 60° S. */
    public static boolean isAntarctic(Position place) {
        double east = place.longitude();
        double limit = east < -50 || east > 150 ? -57 : east < 30 ? -50 : east < 80 ? -45 : -55;
        return place.latitude() <= limit;
    }

    /** In dB per metre, by Francois and Garrison (1982): boric acid, magnesium sulphate and pure water. */
    public double absorption(double frequencyHz) {
        double squared = Math.pow(frequencyHz / 1000, 2);
        double t = celsius;
        double boricKhz = 2.8 * Math.sqrt(salinity / 35) * Math.pow(10, 4 - 1245 / (t + 273));
        double boric = 8.86 / soundSpeed * Math.pow(10, 0.78 * ph - 5) * boricKhz / (squared + boricKhz * boricKhz);
        double sulphateKhz = 8.17 * Math.pow(10, 8 - 1990 / (t + 273)) / (1 + 0.0018 * (salinity - 35));
        double sulphate = 21.44
                * salinity
                / soundSpeed
                * (1 + 0.025 * t)
                * (1 - 1.37e-4 * depthM + 6.2e-9 * depthM * depthM)
                * sulphateKhz
                / (squared + sulphateKhz * sulphateKhz);
        double pure = t <= 20
                ? 4.937e-4 - 2.59e-5 * t + 9.11e-7 * t * t - 1.5e-8 * t * t * t
                : 3.964e-4 - 1.146e-5 * t + 1.45e-7 * t * t - 6.5e-10 * t * t * t;
        return (boric + sulphate + pure * (1 - 3.83e-5 * depthM + 4.9e-10 * depthM * depthM)) * squared / 1000;
    }
}
