/**
 * Recovers the settings of a target that was made from the input.
 *
 * <p>A grain at rate r plays x(rt + b) under a window. The stages find r from spectra, then each
 * grain's offset b by correlation, then the even spacing of those offsets. That starts a
 * least-squares fit of an analytic model, whose settings the real engine then scores. Times are in
 * seconds.
 */
@NullMarked
package org.mnml.learn.waveform;

import org.jspecify.annotations.NullMarked;
