package org.mnml.learn;

/** How a result was compared with the target, which also says what its match means. */
public enum Method {
  /** The target was made from this input. The match is the share of it that the result explains. */
  WAVEFORM,
  /** Only spectrum, movement and width were compared. The match is 1 where all of them agree. */
  TEXTURE
}
