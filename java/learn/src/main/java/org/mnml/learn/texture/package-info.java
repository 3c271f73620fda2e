/**
 * Matches a target that has no waveform in common with any result: one made from other audio, or
 * with random grains. Sounds are compared by statistics that do not depend on when things happen.
 */
@NullMarked
package org.mnml.learn.texture;

import org.jspecify.annotations.NullMarked;
