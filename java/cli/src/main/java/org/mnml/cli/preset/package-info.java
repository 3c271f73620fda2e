/** {@code mnml preset}: the library, share codes and banks. */
@NullMarked
package org.mnml.cli.preset;

import org.jspecify.annotations.NullMarked;
