package org.mnml.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mnml.engine.Settings;
import org.mnml.engine.param.Parameter;

class SharedValuesTest {
  private final ByteBuffer memory = new BlockWriter().memory();
  private final SharedValues values = new SharedValues(memory);

  @Test
  void aValueThatTheHostRoundsToFloatStaysExact() {
    Settings settings = Settings.DEFAULT.with(Parameter.SIZE, 333).with(Parameter.PITCH, 7);
    values.replace(settings);
    for (Parameter parameter : Parameter.ALL) {
      memory.putDouble(Layout.at(Layout.VALUES, parameter), (float) values.hostValue(parameter));
    }
    assertThat(values.applyTo(settings)).isSameAs(settings);
  }

  @Test
  void aGestureIsHeldUntilItEndsAndCarriesTheHostsValue() {
    memory.putDouble(Layout.at(Layout.VALUES, Parameter.MIX), 0.25);
    values.hold(Parameter.MIX, true);
    long begun = editState(Parameter.MIX);
    assertThat(begun & Layout.EDIT_HELD).isOne();
    assertThat(memory.getDouble(Layout.at(Layout.EDIT_VALUES, Parameter.MIX))).isEqualTo(0.25);

    values.edit(Parameter.MIX, 50);
    assertThat(editState(Parameter.MIX)).isGreaterThan(begun).isOdd();
    values.hold(Parameter.MIX, false);
    assertThat(editState(Parameter.MIX)).isEven();
    assertThat(memory.getDouble(Layout.at(Layout.EDIT_VALUES, Parameter.MIX))).isEqualTo(0.5);
  }

  @Test
  void aPresetFromTheEditorAnnouncesOnlyWhatDiffers() {
    values.edit(Settings.DEFAULT.with(Parameter.PITCH, 12));
    assertThat(Parameter.ALL).filteredOn(p -> editState(p) != 0).containsExactly(Parameter.PITCH);
  }

  @Test
  void theAudioThreadNeverSeesHalfAPreset() {
    Settings low = Settings.DEFAULT.with(Parameter.TIMING, 0).with(Parameter.BYPASS, 0);
    Settings high = Settings.DEFAULT.with(Parameter.TIMING, 1).with(Parameter.BYPASS, 1);
    values.replace(low);
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int round = 0; round <= 100_000; round++) {
                values.replace(round % 2 == 0 ? high : low);
                Thread.onSpinWait();
              }
            });
    double[] read = new double[Layout.PARAMETER_COUNT];
    while (!writer.isDone()) {
      if (values.readWhole(read, new double[read.length]) != SharedValues.BUSY) {
        assertThat(read[Parameter.BYPASS.id()]).isEqualTo(read[Parameter.TIMING.id()]);
      }
    }
    writer.join();
    assertThat(values.readWhole(read, new double[read.length])).isNotEqualTo(SharedValues.BUSY);
    assertThat(read[Parameter.BYPASS.id()]).isOne();
  }

  private long editState(Parameter parameter) {
    return memory.getLong(Layout.at(Layout.EDIT_STATES, parameter));
  }
}
