package io.krillstream.survey.result;

/**
 * What it takes to reproduce a result.
 *
 * @param inputDigest SHA-256 of the records, settings and seed that entered the fit
 */
public record Provenance(String inputDigest, long seed, String version) {}
