/**
 * Immutable sounds that are computed block by block on demand, after Nishino and Cheok's lazy
 * microsounds and Dannenberg's Nyquist. A {@link org.mnml.sound.lazy.Sound} is a small header over
 * a shared {@link org.mnml.sound.lazy.Source}. Nothing here is for the audio thread.
 */
@NullMarked
package org.mnml.sound.lazy;

import org.jspecify.annotations.NullMarked;
