package org.mnml.cli.params;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mnml.cli.Mnml;
import org.mnml.engine.param.Parameter;

class ParamsCommandTest {
  @Test
  void everyParameterAndEveryChoiceIsListed() {
    String table = Mnml.run("params").succeeds();
    assertThat(table).containsPattern("(?m)^size +Size +1[.0]* ms to 2.* 120 ms +Length");
    for (Parameter parameter : Parameter.ALL) {
      assertThat(table)
          .contains("\n" + parameter.key() + " ", String.join(", ", parameter.choices()));
    }
  }

  @Test
  void theManualsPageIsCurrent() {
    assertThat(Path.of("../../docs/parameters.md"))
        .as("to mend: mnml params --markdown > docs/parameters.md")
        .hasContent(Mnml.run("params", "--markdown").succeeds());
  }
}
