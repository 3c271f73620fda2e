/** What grains read: the live buffer or a sample. */
@NullMarked
package org.mnml.engine.source;

import org.jspecify.annotations.NullMarked;
