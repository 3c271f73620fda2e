package org.mnml.sound.file.container;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Walks the pages of an Ogg file (RFC 3533). Streams may follow one another, as in a recording of
 * internet radio, and may be interleaved with video or padding; a decoder gets one at a time.
 */
final class OggPages {
  private static final String MARK = "OggS\0";
  private static final int MARK_NUMBER = 0x5367674F;
  private static final int HEADER_BYTES = 27;
  private static final int MAX_SEGMENTS = 255;
  private static final int CHECKSUM_PLACE = 22;
  private static final int CHECKSUM_POLYNOMIAL = 0x04C11DB7;
  private static final int FIRST_PAGE = 2;
  private static final int LAST_PAGE = 4;

  /** Each stream of a chain may be followed by a tag, which is one break. */
  private static final int MAX_BREAKS = 2 * Contents.MAX_STREAMS;

  /** FLAC in Ogg is this many bytes and then, in the pages' bodies, a FLAC file. */
  private static final int FLAC_PREFIX_BYTES = 9;

  /** A stream of no length still ends in a packet of silence. */
  private static final int EMPTY_PACKET_BYTES = 64;

  private static final int OPUS_MAPPING_FAMILY = 18;

  private final ByteView file;
  private final Contents contents;
  private @Nullable Link link;
  private boolean foundAudio;
  private long lastBreak = -1;

  private record Page(
      long start, long body, long end, int flags, long time, int serial, int number) {}

  private enum Codec {
    VORBIS("\1vorbis"),
    OPUS("OpusHead"),
    FLAC("\177FLAC"),
    SPEEX("Speex   ");

    final String mark;

    Codec(String mark) {
      this.mark = mark;
    }
  }

  private OggPages(ByteView file, Contents contents) {
    this.file = file;
    this.contents = contents;
  }

  static void add(ByteView file, Contents contents) throws IOException {
    OggPages pages = new OggPages(file, contents);
    int breaks = 0;
    for (long at = 0; at < file.size(); ) {
      Page page = pages.pageAt(at);
      if (page == null || pages.isCut(page)) {
        if (++breaks > MAX_BREAKS) {
          throw new IOException("it is damaged in more than " + MAX_BREAKS + " places");
        }
        pages.lastBreak = at;
        at = file.find(MARK, at + 1);
      } else {
        pages.take(page);
        at = page.end;
      }
    }
    pages.finishLink(true);
    if (!pages.foundAudio) {
      throw new IOException("it is an Ogg file that is damaged or has no audio in it");
    }
  }

  private @Nullable Page pageAt(long at) throws IOException {
    ByteBuffer header = file.get(at, HEADER_BYTES + MAX_SEGMENTS).order(LITTLE_ENDIAN);
    if (header.getInt(0) != MARK_NUMBER) {
      return null;
    }
    int segments = Byte.toUnsignedInt(header.get(HEADER_BYTES - 1));
    long body = at + HEADER_BYTES + segments;
    long end = body;
    for (int i = 0; i < segments; i++) {
      end += Byte.toUnsignedInt(header.get(HEADER_BYTES + i));
    }
    return new Page(
        at, body, end, header.get(5), header.getLong(6), header.getInt(14), header.getInt(18));
  }

  /** A page that is cut runs past the end, or over the start of a file that was joined on. */
  private boolean isCut(Page page) throws IOException {
    boolean isCut =
        page.end > file.size()
            || (file.get(page.end, Integer.BYTES).order(LITTLE_ENDIAN).getInt() != MARK_NUMBER
                && file.slice(page.start, page.end).find(MARK, 1) < page.end - page.start);
    if (isCut) {
      contents.lose(Contents.CUT_SHORT);
    }
    return isCut;
  }

  /**
   * A decoder drops a page whose checksum is wrong. It reports a hole in the middle, but would take
   * one at either end for a shorter stream.
   */
  private void checkEnd(Page page) throws IOException {
    ByteBuffer bytes = file.get(page.start, (int) (page.end - page.start)).order(LITTLE_ENDIAN);
    int stated = bytes.getInt(CHECKSUM_PLACE);
    int sum = 0;
    for (int i = 0; i < page.end - page.start; i++) {
      boolean isChecksum = i >= CHECKSUM_PLACE && i < CHECKSUM_PLACE + Integer.BYTES;
      sum ^= isChecksum ? 0 : bytes.get(i) << 24;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        sum = (sum << 1) ^ (sum < 0 ? CHECKSUM_POLYNOMIAL : 0);
      }
    }
    if (sum != stated) {
      contents.lose("it is damaged: a page of it has the wrong checksum");
    }
  }

  private void take(Page page) throws IOException {
    if ((page.flags & FIRST_PAGE) == 0) {
      if (link != null && page.serial == link.last.serial) {
        link.append(page);
      }
      return;
    }
    for (Codec codec : Codec.values()) {
      if (!file.has(page.body, codec.mark)) {
        continue;
      }
      // The first pages of streams that play together all come before any other page.
      if (link != null && link.last.equals(link.first) && page.serial != link.first.serial) {
        contents.lose("it has several audio tracks, and only the first is read");
      } else {
        finishLink(false);
        link = new Link(codec, page);
      }
    }
  }

  private void finishLink(boolean isLast) throws IOException {
    // Some encoders write the headers twice.
    if (link != null && (link.time > 0 || isLast)) {
      link.finish();
    }
  }

  /** One stream of the chain. */
  private final class Link {
    final Codec codec;
    final Page first;
    final Ranges ranges = new Ranges(file);
    Page last;
    long time;

    Link(Codec codec, Page first) {
      this.codec = codec;
      this.first = first;
      this.last = first;
      ranges.add(codec == Codec.FLAC ? first.body + FLAC_PREFIX_BYTES : first.start, first.end);
    }

    void append(Page page) throws IOException {
      // A recording of a broadcast skips from the headers to the moment of tuning in.
      if ((time > 0 || lastBreak >= last.end) && page.number != last.number + 1) {
        contents.lose("it is damaged: a page of it is missing");
      }
      boolean endsInAudio =
          (page.flags & LAST_PAGE) != 0 && page.end - page.body > EMPTY_PACKET_BYTES;
      if (page.time != -1 && (page.time < time || (page.time == 0 && endsInAudio))) {
        contents.lose("it is damaged: the length that it states is wrong");
      }
      if ((time == 0 && page.time > 0) || (page.flags & LAST_PAGE) != 0) {
        checkEnd(page);
      }
      ranges.add(codec == Codec.FLAC ? page.body : page.start, page.end);
      time = Math.max(time, page.time);
      last = page;
    }

    void finish() throws IOException {
      boolean hasEnd = (last.flags & LAST_PAGE) != 0;
      if (!hasEnd) {
        contents.lose(Contents.CUT_SHORT);
      }
      if (time == 0 && (foundAudio || !hasEnd)) {
        return;
      }
      foundAudio = true;
      ByteView bytes = ranges.joined();
      switch (codec) {
        case VORBIS -> contents.add(new AudioStream.Plain(bytes, true));
        case OPUS ->
            contents.add(
                new AudioStream.Plain(bytes, file.has(first.body + OPUS_MAPPING_FAMILY, "\1")));
        case FLAC -> FlacFrames.add(bytes, contents);
        case SPEEX -> contents.add(new AudioStream.Foreign(bytes, "ogg", "Speex"));
      }
    }
  }
}
