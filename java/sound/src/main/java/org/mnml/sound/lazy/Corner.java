package org.mnml.sound.lazy;

/**
 * A corner of an envelope. On the way to it, the share of the distance covered at x from 0 to 1 is
 * (1 - e^(-curve x)) / (1 - e^-curve), or x itself when {@code curve} is 0.
 */
public record Corner(long frame, double level, double curve) {}
