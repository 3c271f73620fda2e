/** What every stage of a search shares: threads, the clock, cancelling and the real engine. */
@NullMarked
package org.mnml.learn.job;

import org.jspecify.annotations.NullMarked;
