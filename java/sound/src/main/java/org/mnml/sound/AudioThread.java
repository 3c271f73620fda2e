package org.mnml.sound;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Runs on the host's audio thread, so it never allocates, locks, logs or touches a file. */
@Documented
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AudioThread {}
