package io.krillstream.survey.result;

/** A doubt, with a stable code for programs and a message for people. */
public record Warning(String code, String message) {}
