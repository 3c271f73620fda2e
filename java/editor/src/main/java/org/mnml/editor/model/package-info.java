/** What editing means, apart from how it looks: gestures, undo, presets and files. */
@NullMarked
package org.mnml.editor.model;

import org.jspecify.annotations.NullMarked;
