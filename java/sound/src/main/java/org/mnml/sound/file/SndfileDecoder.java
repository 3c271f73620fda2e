package org.mnml.sound.file;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;

/** Decodes every format but MP3. It owns the channel once it is constructed. */
final class SndfileDecoder implements Decoder {
  private final Sndfile sndfile = Sndfile.get();
  private final FileChannel channel;
  private final VirtualFile file;
  private final Sndfile.Handle handle;

  SndfileDecoder(FileChannel channel) throws IOException {
    this.channel = channel;
    this.file = new VirtualFile(channel, Header.finished(channel));
    try {
      this.handle = sndfile.open(file, Sndfile.MODE_READ, 0, 0, 0);
    } catch (IOException e) {
      file.release();
      throw new IOException(
          e instanceof Sndfile.UnknownFormatException
              ? Header.whyUnknown(channel)
              : "it is damaged or in an unsupported encoding (" + e.getMessage() + ")",
          e);
    }
  }

  @Override
  public int channels() {
    return handle.channels();
  }

  @Override
  public int sampleRate() {
    return handle.sampleRate();
  }

  @Override
  public long frames() {
    return handle.frames();
  }

  @Override
  public int settlingFrames() {
    return switch (handle.format() & Sndfile.CODEC_MASK) {
      case Sndfile.OPUS -> sampleRate() / 2;
      case Sndfile.VORBIS, Sndfile.MPEG_LAYER_3 -> 8192;
      default -> 0;
    };
  }

  @Override
  public boolean seek(long frame) throws IOException {
    if (settlingFrames() > 0) {
      // Over a short way libsndfile decodes onwards, and the result would depend on the past.
      sndfile.seek.call(handle.pointer(), 0L, 0);
    }
    long reached = sndfile.seek.number(handle.pointer(), frame, 0);
    file.check();
    return reached == frame;
  }

  @Override
  public int read(MemorySegment samples, int frames) throws IOException {
    long count = sndfile.readFloats.number(handle.pointer(), samples, (long) frames);
    file.check();
    return (int) Math.max(0, count);
  }

  @Override
  public void close() throws IOException {
    sndfile.close.call(handle.pointer());
    file.release();
    channel.close();
  }
}
