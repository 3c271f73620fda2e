/**
 * Presets, and the four ways they are stored: files, a song's state, share codes and banks. All
 * four carry the same document, which {@link org.mnml.preset.PresetFormat} reads and writes.
 */
@NullMarked
package org.mnml.preset;

import org.jspecify.annotations.NullMarked;
