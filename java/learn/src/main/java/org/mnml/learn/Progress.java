package org.mnml.learn;

/**
 * How far a search has come.
 *
 * @param stage a few words for a progress bar
 * @param fraction 0 to 1, never falling; an exact match ends the search early
 */
public record Progress(String stage, double fraction) {}
