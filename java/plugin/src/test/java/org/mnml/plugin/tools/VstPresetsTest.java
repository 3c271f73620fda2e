package org.mnml.plugin.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.Preset;
import org.mnml.preset.StateCodec;

class VstPresetsTest {
  @Test
  void aHostFindsTheStateThroughTheChunkList() {
    Preset preset = Preset.of("Up", Settings.DEFAULT.with(Parameter.PITCH, 12));
    byte[] file = VstPresets.encode(preset);
    String text = new String(file, ISO_8859_1);
    ByteBuffer numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);

    assertThat(text).startsWith("VST3\1\0\0\0" + "4D4E4D4C4772616E756C617246783031");
    int list = (int) numbers.getLong(40);
    assertThat(text.substring(list)).startsWith("List\1\0\0\0Comp");
    int start = (int) numbers.getLong(list + 12);
    byte[] state = Arrays.copyOfRange(file, start, start + (int) numbers.getLong(list + 20));
    assertThat(StateCodec.decode(state).value().preset()).isEqualTo(preset);
  }
}
