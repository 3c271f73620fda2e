/** Flat vector controls, laid out and drawn in points and scaled to pixels. Swing thread only. */
@NullMarked
package org.mnml.editor.widget;

import org.jspecify.annotations.NullMarked;
