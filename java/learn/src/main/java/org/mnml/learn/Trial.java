package org.mnml.learn;

/** A point of the error curve: one minus the match of a setting tried this long into the search. */
public record Trial(Method method, double seconds, double error) {}
