package org.mnml.preset.code;

import java.util.ArrayList;
import java.util.List;

/**
 * Strings as their place in a list, to whose front each one moves when it is used. A string that is
 * not in the list is spelled out, common letters in fewer bits, and joins it.
 */
final class PackedWords {
  /** Part of version 1 of the code, like the words: neither may ever change. */
  private static final String LETTERS =
      " etaoinsrhldcumfpgwyb,.vkxjqz-'STACBDFGHMPRLEOINWUVKJQXYZ0123456789/:;!?()&_";

  private static final String WORDS =
      """
      name|author|description|tags|parameters|patterns|A|level|pitch|slice|ratchet|reverse|chance|\
      division|size_mode|Gate|gate|shape|size|pattern|timing|Free|interval|mix|On|1/16|tilt|\
      stretch|speed|retrigger|jitter|spray|pan_spread|output|delay|feedback|filter|cutoff|\
      resonance|pitch_spread|size_spread|level_spread|scale|swing|freeze|seed|Low|Band|High|\
      chop|stutter|half-time|cloud|drums|voice|guitar|pads|keys|bass|playable|glitch|echo|learned|\
      1/4|1/2|1 bar|2 bars|4 bars|1/8|1/32|1/64|1/128|1/2D|1/2T|1/4D|1/4T|1/8D|1/8T|1/16D|1/16T|\
      1/32D|1/32T|1/64D|1/64T|1/128D|1/128T|B|C|D|\
      lfo1_shape|lfo1_rate|lfo1_sync|lfo1_target|lfo1_depth|\
      lfo2_shape|lfo2_rate|lfo2_sync|lfo2_target|lfo2_depth|\
      env_attack|env_release|env_target|env_depth|source|Sample|position|midi|Play|Transpose|\
      quality|cpu_guard|bypass|Off|sample|recipe|type|of|parts|seconds|hz|\
      Triangle|Saw|Square|Stepped Random|Smooth Random|\
      Chromatic|Octaves|Fifths|Major|Minor|Dorian|Phrygian|Lydian|Mixolydian|Locrian|\
      Harmonic Minor|Whole Tone|Major Pentatonic|Minor Pentatonic|Major Chord|Minor Chord|\
      Sus2 Chord|Sus4 Chord|Major 7 Chord|Minor 7 Chord|Dominant 7 Chord|Diminished Chord|\
      Interval|Size|Shape|Pitch|Mix|Tilt|Swing|Speed|Delay|Jitter|Spray|Pitch Spread|Size Spread|\
      Level Spread|Pan Spread|Reverse|Chance|Feedback|Cutoff|Resonance|Position|Output|\
      LFO 1 Rate|LFO 1 Depth|LFO 2 Rate|LFO 2 Depth|Env Attack|Env Release|Env Depth|\
      sine|noise|constant|envelope|fm|add|multiply|seq|repeat|stop|shift|resample|gain|fade|pan|\
      demo|points|curve|modulator|times|from|to|factor|in|out|\
      file|hash|trim_start|trim_end|normalise|fade_in|fade_out|version|MNML Granular|Init\
      """;

  private final Bits bits;
  private final List<String> recent = new ArrayList<>(List.of(WORDS.split("\\|", -1)));

  PackedWords(Bits bits) {
    this.bits = bits;
  }

  void put(String word) {
    int place = recent.indexOf(word);
    bits.putCount(place + 1, 4);
    if (place < 0) {
      bits.putCount(word.length(), 4);
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        int rank = LETTERS.indexOf(c);
        bits.putCount(rank >= 0 ? rank : LETTERS.length() + c, 2);
      }
    }
    moveToFront(word);
  }

  String get() {
    int place = bits.getCount(4) - 1;
    String word = place >= 0 ? PackedJson.pick(recent, place) : getSpelled();
    moveToFront(word);
    return word;
  }

  private String getSpelled() {
    StringBuilder word = new StringBuilder();
    for (int left = bits.getCount(4); left > 0; left--) {
      int rank = bits.getCount(2);
      word.append(
          rank < LETTERS.length() ? LETTERS.charAt(rank) : (char) (rank - LETTERS.length()));
    }
    return word.toString();
  }

  private void moveToFront(String word) {
    recent.remove(word);
    recent.addFirst(word);
  }
}
