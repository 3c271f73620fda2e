/** The granular engine: settings in, audio out, with nothing allocated while it plays. */
@NullMarked
package org.mnml.engine;

import org.jspecify.annotations.NullMarked;
