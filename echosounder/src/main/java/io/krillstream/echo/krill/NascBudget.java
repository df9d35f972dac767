package io.krillstream.echo.krill;

/** The NASC that is left after each step, summed over pings by their weights. */
public final class NascBudget {

    public long pings;
    public double weight;
    public double inDepths;
    public double aboveSeabed;
    public double afterImpulse;
    public double afterBackground;
    public double inSwarms;
    public double krill;

    public void add(NascBudget other) {
        pings += other.pings;
        weight += other.weight;
        inDepths += other.inDepths;
        aboveSeabed += other.aboveSeabed;
        afterImpulse += other.afterImpulse;
        afterBackground += other.afterBackground;
        inSwarms += other.inSwarms;
        krill += other.krill;
    }
}
