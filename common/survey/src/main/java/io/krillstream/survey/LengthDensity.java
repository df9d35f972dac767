package io.krillstream.survey;

/** A haul's density in one length class, for data that give densities and not counts. The unit is the survey's own. */
public record LengthDensity(double lowerMm, double upperMm, double density) {
    public LengthDensity {
        if (!(lowerMm >= 0 && upperMm > lowerMm && density > 0)) {
            throw new IllegalArgumentException("a length class needs rising edges and a density above zero");
        }
    }
}
