package io.krillstream.recruitment.model.internal.mixture;

/** Where each age group's mean, SD and ln density stand in an array of slopes. */
final class GroupTerms {
    static final int EACH = 3;

    private GroupTerms() {}

    static int mean(int group) {
        return EACH * group;
    }

    static int sd(int group) {
        return EACH * group + 1;
    }

    static int logDensity(int group) {
        return EACH * group + 2;
    }
}
