package org.mnml.preset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Presets with their samples in one zip file. Every failure is a {@link PresetException}. */
public final class Bank {
  public static final String ENDING = ".zip";
  public static final int MAX_PRESETS = 1000;

  /** The most files and folders in a bank. */
  public static final int MAX_ENTRIES = 5000;

  /** The most that a bank's files come to when unpacked. */
  public static final long MAX_BYTES = 2L << 30;

  /** The most that its presets come to, which are all held in memory before any is added. */
  public static final int MAX_PRESET_BYTES = 16 << 20;

  static final String MANIFEST = "bank.json";
  static final String FORMAT = "mnml-bank";
  static final int VERSION = 1;

  private Bank() {}

  /**
   * Writes a bank atomically. Refuses a preset whose sample is missing or is not the one it names.
   */
  public static void pack(List<Preset> presets, Path file) {
    if (presets.isEmpty() || presets.size() > MAX_PRESETS) {
      throw new PresetException(
          "a bank holds 1 to " + MAX_PRESETS + " presets, not " + presets.size());
    }
    try {
      AtomicFile.replace(file, out -> BankWriter.write(presets, out, file));
    } catch (IOException e) {
      throw PresetException.cannot("write", file, e);
    }
  }

  /** Adds a bank's presets to a library, once all of the bank has been read and found good. */
  public static Loaded<List<Library.Added>> unpack(Path file, Library library) {
    library.makeFolder();
    try (ScratchFolder scratch = ScratchFolder.in(library.folder())) {
      Loaded<List<Preset>> presets = BankReader.read(file, scratch.path(), library.folder());
      return new Loaded<>(library.addAll(presets.value()), presets.warnings());
    } catch (IOException e) {
      throw PresetException.cannot("import", file, e);
    }
  }

  /** Reads all of a bank and adds nothing. The presets come without their samples. */
  public static Loaded<List<Preset>> check(Path file) {
    try (ScratchFolder scratch = new ScratchFolder(Files.createTempDirectory("mnml"))) {
      Loaded<List<Preset>> read = BankReader.read(file, scratch.path(), scratch.path());
      return new Loaded<>(
          read.value().stream().map(preset -> preset.withSample(Optional.empty())).toList(),
          read.warnings());
    } catch (IOException e) {
      throw PresetException.cannot("read", file, e);
    }
  }

  /** Whether a file is a zip, whatever its ending. */
  public static boolean isBank(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return begins(in.readNBytes(4));
    } catch (IOException unreadable) {
      return false;
    }
  }

  static boolean begins(byte[] bytes) {
    return bytes.length >= 4
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && (bytes[2] == 3 || bytes[2] == 5);
  }

  static PresetException tooLarge() {
    return new PresetException(
        "a bank can hold at most "
            + (MAX_BYTES >> 30)
            + " GiB, of which "
            + (MAX_PRESET_BYTES >> 20)
            + " MiB presets");
  }
}
