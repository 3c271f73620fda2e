package org.mnml.engine.param;

/** How a host's 0..1 maps onto a parameter's range. */
public enum Taper {
  LINEAR,
  /** Equal travel multiplies (value + knee) equally. The knee lets a range start at zero. */
  LOGARITHMIC,
  /** Whole numbers: a choice's index, or a count. */
  STEPPED
}
