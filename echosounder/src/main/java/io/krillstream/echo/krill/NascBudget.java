package io.krillstream.echo.krill;

import io.krillstream.echo.filters.Seabed;
import java.util.EnumSet;
import java.util.Set;

/** The NASC that is left after each step, summed over pings. */
public final class NascBudget {

    public long pings;
    public double inDepths;
    public double aboveSeabed;
    public double afterImpulse;
    public double afterBackground;
    public double inSwarms;
    public double krill;

    /** What the impulse filter took from echoes that last for several pings, and so are no interference. */
    public double lostFromDense;

    /** What it took from echoes that last for two pings, which interference seldom does. */
    public double lostFromBrief;

    /** As {@code afterBackground}, with each ping times the metres that it stands for. */
    public double byDistance;

    public final Set<Seabed.Doubt> seabedDoubts = EnumSet.noneOf(Seabed.Doubt.class);

    /** Pings whose data stop above the bottom of their kept rows. */
    public long shortPings;

    /** Only the pings and the steps. The rest is judged interval by interval. */
    public void add(NascBudget other) {
        pings += other.pings;
        inDepths += other.inDepths;
        aboveSeabed += other.aboveSeabed;
        afterImpulse += other.afterImpulse;
        afterBackground += other.afterBackground;
        inSwarms += other.inSwarms;
        krill += other.krill;
    }
}
