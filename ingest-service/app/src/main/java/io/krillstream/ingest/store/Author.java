package io.krillstream.ingest.store;

/** Who makes a change, and the W3C trace context that its events carry on to the results. */
public record Author(String name, String traceparent) {}
