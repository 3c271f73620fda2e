package org.mnml.learn;

import java.util.List;
import org.mnml.engine.param.Parameter;

/** A plain sentence about how far a result can be trusted, and the parameters that it concerns. */
public record Statement(Kind kind, List<Parameter> parameters, String text) {
  public enum Kind {
    /** Something done to the audio or found in it, such as a cut, a latency or a gain. */
    NOTE,
    /** Other values of these parameters fit as well. */
    UNDETERMINED,
    /** No setting that was tried comes close. */
    OUT_OF_REACH,
    /** The budget ended the search. */
    OUT_OF_TIME
  }

  public Statement {
    parameters = List.copyOf(parameters);
  }

  static Statement of(Kind kind, String text) {
    return new Statement(kind, List.of(), text);
  }
}
