package io.krillstream.echo.internal.krill;

/** What is left of the backscatter after each step, as sums of NASC over pings. */
public final class Energy {

    public long pings;
    public double inDepths;
    public double aboveSeabed;
    public double afterImpulse;
    public double afterBackground;
    public double inSwarms;
    public double krill;

    /** What the impulse filter took from echoes that last for several pings, and so are no interference. */
    public double lostFromDense;

    /** Pings whose data stop above the bottom of their kept rows. */
    public long shortPings;

    public void add(Energy other) {
        pings += other.pings;
        inDepths += other.inDepths;
        aboveSeabed += other.aboveSeabed;
        afterImpulse += other.afterImpulse;
        afterBackground += other.afterBackground;
        inSwarms += other.inSwarms;
        krill += other.krill;
        lostFromDense += other.lostFromDense;
        shortPings += other.shortPings;
    }
}
