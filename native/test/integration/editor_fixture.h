#pragma once

#include <optional>
#include <span>
#include <utility>

#include "test/integration/fixture.h"
#include "test/probe/editor_user.h"
#include "test/probe/paced_thread.h"

namespace mnml::host {

/// A plugin on a playing track, with a user at the mouse and keyboard.
class EditorFixture : public EachFormat {
 protected:
  Plugin& plugin() {
    if (!plugin_) {
      installXErrorHandler();
      plugin_ = started();
    }
    return *plugin_;
  }

  void playBlocks(int blocks = 4) {
    for (int block = 0; block < blocks; ++block) {
      track_.playThrough(plugin());
    }
  }

  std::unique_ptr<EditorUser> open(std::optional<double> scale = {}) {
    auto user = std::make_unique<EditorUser>(plugin(), scale, [this] { playBlocks(); });
    user->awaitDrawing();
    return user;
  }

  std::uint32_t pitchId() { return plugin().parameter("pitch").id; }

  bool gestureEnded() {
    const std::vector<Edit> edits = plugin().inbox().edits();
    return !edits.empty() && edits.back().kind == Edit::Kind::End;
  }

  /// Turns Pitch up, and expects the host to hear a begin, rising values and an end.
  void expectTurningPitchToBeAGesture(EditorUser& user) {
    const double before = plugin().value(pitchId());
    plugin().inbox().takeEdits();
    user.turn(layout::kPitchKnob, 25);
    ASSERT_TRUE(user.waitUntil([&] { return gestureEnded(); }));
    const std::vector<Edit> edits = plugin().inbox().takeEdits();
    ASSERT_GE(edits.size(), 3U);
    EXPECT_EQ(edits.front().kind, Edit::Kind::Begin);
    double last = before;
    for (const Edit& edit : std::span(edits).subspan(1, edits.size() - 2)) {
      EXPECT_EQ(edit.kind, Edit::Kind::Value);
      EXPECT_EQ(edit.id, pitchId());
      EXPECT_GE(edit.value, std::exchange(last, edit.value));
    }
    playBlocks();
    EXPECT_GT(last, before);
    EXPECT_NEAR(plugin().value(pitchId()), last, 1e-9);
  }

  /// The last value of a parameter that the host has heard of, if any.
  std::optional<double> heard(std::uint32_t id) {
    std::optional<double> last;
    for (const Edit& edit : plugin().inbox().edits()) {
      last = edit.kind == Edit::Kind::Value && edit.id == id ? edit.value : last;
    }
    return last;
  }

 private:
  std::unique_ptr<Plugin> plugin_;
  LoopingTrack track_{readAudio(kDrumLoop)};
};

}  // namespace mnml::host
