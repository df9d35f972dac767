package io.krillstream.echo.filters;

/** A filter that settles each ping once it has seen so many after it. Beyond the ends of a sequence, its end pings repeat. */
public abstract class SlidingFilter implements PingFilter {

    private final PingColumn[] ring;
    private final int lag;
    private final int back;
    private final PingFilter next;
    private long pushed;

    /**
     * @param lag how many pings ahead the filter looks
     * @param back how many behind. A ping is handed on when nothing looks back at it any more
     */
    protected SlidingFilter(int lag, int back, PingFilter next) {
        this.ring = new PingColumn[Integer.highestOneBit(lag + back + 1) * 2];
        this.lag = lag;
        this.back = back;
        this.next = next;
    }

    @Override
    public final void push(PingColumn column) {
        ring[(int) (pushed++ & (ring.length - 1))] = column;
        step(pushed - 1);
    }

    @Override
    public final void finish() {
        for (long newest = pushed; newest < pushed + lag + back; newest++) {
            step(newest);
        }
        next.finish();
    }

    protected abstract void settle(long ping);

    protected final PingColumn at(long ping) {
        return ring[(int) (Math.max(0, Math.min(pushed - 1, ping)) & (ring.length - 1))];
    }

    protected final boolean has(long ping) {
        return ping >= 0 && ping < pushed;
    }

    private void step(long newest) {
        if (has(newest - lag)) {
            settle(newest - lag);
        }
        if (has(newest - lag - back)) {
            next.push(at(newest - lag - back));
        }
    }
}
