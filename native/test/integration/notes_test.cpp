#include <cmath>

#include "test/integration/fixture.h"

namespace mnml::host {
namespace {

constexpr double kToneHz = 400;

Event at(double seconds, Event::Kind kind, std::uint32_t key, double value = 1) {
  return {.kind = kind, .frame = std::llround(seconds * kRate), .id = key, .value = value};
}

double semitonesUp(double semitones) { return kToneHz * std::exp2(semitones / 12); }

/// Each half-second step holds one long grain of a steady tone, so pitch is easy to read.
class Notes : public EachFormat {
 protected:
  using enum Event::Kind;

  static Audio perform(const std::string& mode, std::vector<Event> events) {
    return render({"midi=" + mode, "division=1/4", "size=400 ms"}, sine(kRate, 4, kToneHz),
                  {.events = std::move(events)});
  }
  static Signal grainAt(const Audio& audio, double seconds) {
    return during(audio, seconds + 0.05, seconds + 0.35);
  }
};
IN_EACH_FORMAT(Notes);

TEST_P(Notes, TransposeTheStreamFromMiddleC) {
  const Audio output =
      perform("Transpose", {at(0.9, NoteOn, 60), at(1.9, NoteOff, 60), at(1.95, NoteOn, 67)});
  EXPECT_NEAR(frequencyHz(grainAt(output, 1), kRate), kToneHz, 0.5);
  EXPECT_NEAR(frequencyHz(grainAt(output, 2), kRate), semitonesUp(7), 0.5);
}

TEST_P(Notes, EightPlayAtOnceAndNoneSticks) {
  constexpr std::array kKeys{48U, 52U, 55U, 59U, 62U, 65U, 69U, 72U};
  std::vector<Event> events;
  for (const std::uint32_t key : kKeys) {
    events.push_back(at(1, NoteOn, key));
    events.push_back(at(2.4, NoteOff, key));
  }
  const Audio output = perform("Play", events);
  EXPECT_EQ(peak(during(output, 0, 1)), 0);
  for (const std::uint32_t key : kKeys) {
    EXPECT_GT(partialDb(grainAt(output, 2), kRate, semitonesUp(key - 60.0)), -30) << key;
  }
  EXPECT_EQ(peak(during(output, 3, 4)), 0);
}

TEST_P(Notes, VelocitySetsLevel) {
  const Audio output =
      perform("Play", {at(1, NoteOn, 60), at(1.45, NoteOff, 60), at(2, NoteOn, 60, 0.3)});
  EXPECT_GT(rmsDb(grainAt(output, 2)), -50);
  EXPECT_LT(rmsDb(grainAt(output, 2)), rmsDb(grainAt(output, 1)) - 4);
}

TEST_P(Notes, TheSustainPedalHoldsThem) {
  const Audio output = perform("Play", {at(0.5, Sustain, 0), at(1, NoteOn, 60),
                                        at(1.2, NoteOff, 60), at(2.4, Sustain, 0, 0)});
  EXPECT_GT(peak(grainAt(output, 2)), 0.1);
  EXPECT_EQ(peak(during(output, 3, 4)), 0);
}

TEST_P(Notes, PitchBendMovesThemAWholeTone) {
  const Audio output = perform("Play", {at(1, NoteOn, 60), at(1.7, PitchBend, 0, 1)});
  EXPECT_NEAR(frequencyHz(grainAt(output, 2), kRate), semitonesUp(2), 0.5);
}

TEST_P(Notes, DoNothingWhileMidiIsOff) {
  EXPECT_TRUE(perform("Off", {at(1, NoteOn, 72)}) == perform("Off", {}));
}

TEST_P(Notes, DoNotOutliveDeactivation) {
  const auto plugin = load({"midi=Play"});
  const Audio tone = sine(kRate, 1, kToneHz);
  EXPECT_GT(peak(bounce(*plugin, tone, {.events = {at(0, NoteOn, 60)}}).left()), 0.1);
  EXPECT_EQ(peak(bounce(*plugin, tone).left()), 0);
}

}  // namespace
}  // namespace mnml::host
