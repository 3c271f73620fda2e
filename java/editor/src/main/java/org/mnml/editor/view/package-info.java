/** The editor's face: header, main row, tabs and sheets. */
@NullMarked
package org.mnml.editor.view;

import org.jspecify.annotations.NullMarked;
