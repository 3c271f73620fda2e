/**
 * Learns settings from a sound. {@link org.mnml.learn.Learner} answers one request; {@link
 * org.mnml.learn.LiveLearning} does so beside a running instance.
 */
@NullMarked
package org.mnml.learn;

import org.jspecify.annotations.NullMarked;
