package org.mnml.engine.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The width of the vector kernel. */
final class Lanes {
  /** Set {@code mnml.lanes} to 8 or 16 to run a width that the processor does not prefer. */
  static final int LANES =
      Integer.getInteger("mnml.lanes", FloatVector.SPECIES_PREFERRED.length()) >= 16 ? 16 : 8;

  static final VectorSpecies<Float> FLOATS =
      LANES == 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_256;
  static final VectorSpecies<Integer> INTS =
      LANES == 16 ? IntVector.SPECIES_512 : IntVector.SPECIES_256;

  static final float[] FLOAT_LANES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  private Lanes() {}
}
