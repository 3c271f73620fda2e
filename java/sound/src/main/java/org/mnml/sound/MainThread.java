package org.mnml.sound;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Runs on the host's main thread. It may allocate, but never waits on Swing. */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface MainThread {}
