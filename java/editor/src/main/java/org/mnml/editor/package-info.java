/** The editor's window, and what it needs from a plugin instance and its host. */
@NullMarked
package org.mnml.editor;

import org.jspecify.annotations.NullMarked;
