package io.krillstream.system.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives a class's constructor the {@link SharedStack}. Its tests must stop no process, must each have surveys of their
 * own, and must pass whatever other surveys are there. Such classes run last in their lane.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(SharedStack.Resolver.class)
@SecondLane
@Order(Integer.MAX_VALUE)
public @interface OnSharedStack {}
