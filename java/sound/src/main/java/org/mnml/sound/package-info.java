/** Sounds as values: audio files, resampling, and immutable sounds computed on demand. */
@NullMarked
package org.mnml.sound;

import org.jspecify.annotations.NullMarked;
