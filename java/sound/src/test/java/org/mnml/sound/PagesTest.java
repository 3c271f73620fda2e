package org.mnml.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mnml.sound.lazy.Block;

class PagesTest {
  private static final int BUDGET = 8;

  private final Pages pages = new Pages(100L * Pages.FRAMES);

  @Test
  void theNearestPagesComeFirstAndRoundTheLoop() {
    pages.aim(1);
    assertThat(fill()).containsExactly(1, 2, 0, 3, 99, 4, 98);
  }

  @Test
  void aMissedPageComesBeforeAllButTheOneBeingPlayed() {
    pages.aim(10);
    assertThat(pages.get(70)).isNull();
    assertThat(fill()).startsWith(10, 70, 11, 9);
    assertThat(pages.get(70)).isNotNull();
  }

  @Test
  void pagesFarBehindAreDroppedAndComputedAgainOnReturn() {
    for (int page = 0; page < 50; page++) {
      pages.aim(page);
      fill();
      assertThat(pages.residentCount()).isLessThanOrEqualTo(BUDGET);
      assertThat(pages.get(page + 3)).isNotNull();
    }
    pages.aim(5);
    assertThat(fill()).containsExactly(5, 6, 4, 7, 3, 8, 2);
  }

  @Test
  void aSoundWithinTheBudgetIsFinishedWhole() {
    for (int page = pages.next(100); page != Pages.NONE; page = pages.next(100)) {
      assertThat(pages.isComplete()).isFalse();
      pages.publish(page, Block.SILENCE);
    }
    assertThat(pages.isComplete()).isTrue();
    assertThat(pages.residentCount()).isZero();
  }

  private List<Integer> fill() {
    List<Integer> order = new ArrayList<>();
    for (int page = pages.next(BUDGET); page != Pages.NONE; page = pages.next(BUDGET)) {
      order.add(page);
      pages.publish(page, new Block(1, 1));
      pages.trim(BUDGET);
    }
    return order;
  }
}
