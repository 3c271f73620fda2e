package org.mnml.engine;

/**
 * What the host said about the song at one frame. It is filled in again for each report, so that
 * the audio thread allocates nothing. The engine judges the values: pass them on as they came.
 * Beats are quarter notes.
 */
public final class Transport {
  public boolean playing;

  /** NaN if not given. */
  public double positionBeats = Double.NaN;

  /** NaN or 0 if not given. */
  public double tempoBpm = Double.NaN;

  /** How much the tempo changes with each frame until the next report. */
  public double tempoStepBpm;

  /** 0 if not given. */
  public int meterNumerator;

  /** 0 if not given. */
  public int meterDenominator;

  /** The bar line at or before the position; NaN if not given. */
  public double barStartBeats = Double.NaN;

  /** NaN unless the host is looping. */
  public double loopStartBeats = Double.NaN;

  /** NaN unless the host is looping. */
  public double loopEndBeats = Double.NaN;
}
