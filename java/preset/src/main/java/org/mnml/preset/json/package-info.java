/** A small immutable JSON tree, read as people type it and written in one stable layout. */
@NullMarked
package org.mnml.preset.json;

import org.jspecify.annotations.NullMarked;
