/** The live picture of the buffer and its grains. */
@NullMarked
package org.mnml.editor.display;

import org.jspecify.annotations.NullMarked;
