/**
 * Musical time: the host's position and bars, and the grid laid on them. Beats are quarter notes.
 */
@NullMarked
package org.mnml.engine.time;

import org.jspecify.annotations.NullMarked;
