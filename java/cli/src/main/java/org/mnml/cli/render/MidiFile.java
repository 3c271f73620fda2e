package org.mnml.cli.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.mnml.cli.JobException;
import org.mnml.sound.file.FileNames;

/**
 * Reads a standard MIDI file with the JDK's reader, and refuses what that passes over in silence.
 */
final class MidiFile {
  private static final int MAX_BYTES = 4 << 20;
  private static final int HEADER_BYTES = 14;
  private static final int CHUNK_HEADER_BYTES = 8;

  /** In a Windows .rmi file, the MIDI file starts here. */
  private static final int RIFF_HEADER_BYTES = 20;

  /** A channel message at a frame of the render. */
  record Event(long frame, int status, int data1, int data2) {
    boolean startsNote() {
      return (status & 0xF0) == ShortMessage.NOTE_ON && data2 > 0;
    }
  }

  private MidiFile() {}

  /** The events of all tracks in order of time. The file's own tempo is not used. */
  static List<Event> read(Path file, double bpm, double sampleRate) {
    try {
      return events(sequence(bytesOf(file)), bpm, sampleRate);
    } catch (NoSuchFileException e) {
      throw refusal(file, "no such file or folder");
    } catch (AccessDeniedException e) {
      throw refusal(file, "permission denied");
    } catch (EOFException e) {
      throw refusal(file, "it is damaged: a track ends in the middle of an event");
    } catch (InvalidMidiDataException e) {
      throw refusal(file, "it is damaged (" + e.getMessage() + ")");
    } catch (IOException e) {
      throw refusal(file, String.valueOf(e.getMessage()));
    }
  }

  private static byte[] bytesOf(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES + 1);
    }
  }

  private static Sequence sequence(byte[] bytes) throws IOException, InvalidMidiDataException {
    String text = new String(bytes, ISO_8859_1);
    int start = text.startsWith("RMID", 8) ? RIFF_HEADER_BYTES : 0;
    if (!text.startsWith("MThd", start)) {
      throw new IOException(text.isEmpty() ? "the file is empty" : "it is not a MIDI file");
    }
    if (bytes.length > MAX_BYTES) {
      throw new IOException("a MIDI file can be at most " + (MAX_BYTES >> 20) + " MiB");
    }
    requireWhole(ByteBuffer.wrap(bytes).position(start).slice());
    return MidiSystem.getSequence(new ByteArrayInputStream(bytes, start, bytes.length - start));
  }

  private static void requireWhole(ByteBuffer file) throws IOException {
    if (file.limit() < HEADER_BYTES) {
      throw new IOException("it is cut short in its header");
    }
    int format = file.getChar(8);
    int tracks = file.getShort(10);
    if (format > 1) {
      throw new IOException("it is in MIDI format " + format + "; save it as format 0 or 1");
    }
    if (tracks <= 0 || (file.getShort(12) < 0 ? file.get(13) : file.getShort(12)) == 0) {
      throw new IOException("it is damaged: its header states no tracks or no unit of time");
    }
    long at = 0;
    for (int found = 0; found < tracks; ) {
      boolean hasHeader = at + CHUNK_HEADER_BYTES <= file.limit();
      long size = hasHeader ? Integer.toUnsignedLong(file.getInt((int) at + 4)) : 0;
      if (at + CHUNK_HEADER_BYTES + size > file.limit()) {
        throw new IOException(
            "it is damaged or cut short in track " + (found + 1) + " of " + tracks);
      }
      found += file.slice((int) at, 4).equals(ISO_8859_1.encode("MTrk")) ? 1 : 0;
      at += CHUNK_HEADER_BYTES + size;
    }
    if (at + 4 <= file.limit() && file.slice((int) at, 4).equals(ISO_8859_1.encode("MTrk"))) {
      throw new IOException(
          "it is damaged: it has more tracks than the " + tracks + " that it states");
    }
  }

  private static List<Event> events(Sequence sequence, double bpm, double sampleRate) {
    // Time code counts film frames a second, and not beats.
    double unitsPerMinute =
        sequence.getDivisionType() == Sequence.PPQ ? bpm : 60.0 * sequence.getDivisionType();
    List<Event> events = new ArrayList<>();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        if (track.get(i).getMessage() instanceof ShortMessage message) {
          double units = (double) track.get(i).getTick() / sequence.getResolution();
          long frame = Math.max(0, Math.round(units * 60 * sampleRate / unitsPerMinute));
          events.add(new Event(frame, message.getStatus(), message.getData1(), message.getData2()));
        }
      }
    }
    events.sort(Comparator.comparingLong(Event::frame));
    return events;
  }

  private static JobException refusal(Path file, String cause) {
    return new JobException("Cannot read " + FileNames.shown(file) + ": " + cause);
  }
}
