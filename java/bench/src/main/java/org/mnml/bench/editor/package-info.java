/** The editor on a real display with the real engine: its frame rate, and its portraits. */
@NullMarked
package org.mnml.bench.editor;

import org.jspecify.annotations.NullMarked;
