package io.krillstream.survey.internal;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a wide public record a generated builder beside it, named after it with {@code Builder} added. With
 * {@code builder(DEFAULTS)} a program names only what it changes, so it goes on working when the record gains a
 * component. The builder is not staged, and has no method that takes every component, as a new one would break both.
 */
@RecordBuilder.Template(
        options = @RecordBuilder.Options(addStaticBuilder = false, enableWither = false, enableGetters = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface BuiltByName {}
