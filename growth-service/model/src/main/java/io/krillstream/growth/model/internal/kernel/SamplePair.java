package io.krillstream.growth.model.internal.kernel;

/** The lengths of the first leg and of the second. */
public record SamplePair(LengthSample first, LengthSample second) {

    boolean isEmpty() {
        return first.total() == 0 || second.total() == 0;
    }
}
