/**
 * The value of each parameter as it sounds: what is stored, moved by the host, LFOs and follower.
 */
@NullMarked
package org.mnml.engine.control;

import org.jspecify.annotations.NullMarked;
