package org.mnml.clap.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mnml.clap.Description;
import org.mnml.clap.Host;
import org.mnml.clap.Instance;
import org.mnml.clap.Plugin;
import org.mnml.clap.Processor;
import org.mnml.clap.Rehearsal;

class WarmUpTest {
  /** The calls after which the JIT's first tier takes a method with a profile in the cache. */
  private static final int CALLS_TO_COMPILE = 128;

  private final List<Thread> blockThreads = new ArrayList<>();
  private int blocksBeforeHook = -1;

  @Test
  void theAudioPathIsPrimedOnTheCallersThreadBeforeThePluginsOwnWarmUp()
      throws InterruptedException {
    WarmUp.start(playing(_ -> blockThreads.add(Thread.currentThread()))).join();
    assertThat(blockThreads)
        .hasSizeGreaterThan(CALLS_TO_COMPILE)
        .hasSize(blocksBeforeHook)
        .containsOnly(Thread.currentThread());
  }

  @Test
  void aFailureInPrimingStopsNeitherTheStartNorThePluginsOwnWarmUp() throws InterruptedException {
    Processor failing =
        _ -> {
          blockThreads.add(Thread.currentThread());
          throw new IllegalStateException("This rate does not suit it");
        };
    WarmUp.start(playing(failing)).join();
    assertThat(blocksBeforeHook).isOne();
  }

  private Plugin playing(Processor processor) {
    return new Plugin() {
      @Override
      public Description description() {
        return new Recorder().description();
      }

      @Override
      public Instance create(Host host) {
        return new Instance(host) {
          @Override
          public Processor activate(double sampleRate) {
            return processor;
          }
        };
      }

      @Override
      public void warmUp(Rehearsal rehearsal) {
        blocksBeforeHook = blockThreads.size();
      }
    };
  }
}
