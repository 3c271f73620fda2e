/** {@code mnml render}: an audio file through the engine, streamed. */
@NullMarked
package org.mnml.cli.render;

import org.jspecify.annotations.NullMarked;
