package org.mnml.learn;

import org.mnml.engine.Settings;
import org.mnml.sound.Audio;

/**
 * One answer.
 *
 * @param match 0 to 1, as the result's {@link Method} defines it
 * @param rendered the input through the engine at these settings, lined up with the target
 */
public record Candidate(Settings settings, double match, Audio rendered) {}
