package org.mnml.preset;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.mnml.preset.json.JsonException;
import org.mnml.sound.Origin;
import org.mnml.sound.SoundException;
import org.mnml.sound.file.FileHash;
import org.mnml.sound.file.FileNames;

/**
 * Reads a bank from a stranger. No entry's name ever becomes a path, only the samples that its
 * presets name are unpacked, and a preset's sample is looked for in the bank alone.
 */
final class BankReader {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ZipFile zip;
  private final Path scratch;
  private final Path library;
  private final List<? extends ZipEntry> entries;
  private final Map<String, Path> unpacked = new HashMap<>();
  private final Map<Path, String> hashes = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private long textBytes;

  private BankReader(ZipFile zip, Path scratch, Path library) {
    if (zip.size() > Bank.MAX_ENTRIES) {
      throw new PresetException("a bank can hold at most " + Bank.MAX_ENTRIES + " files");
    }
    this.zip = zip;
    this.scratch = scratch;
    this.library = library;
    this.entries = zip.stream().filter(BankReader::isContent).toList();
  }

  /** The presets, whose samples are then in {@code scratch}. */
  static Loaded<List<Preset>> read(Path file, Path scratch, Path library) throws IOException {
    try (ZipFile zip = open(file)) {
      return new BankReader(zip, scratch, library).presets();
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new PresetException(
          FileNames.text(file) + " is not a bank, or is cut off or damaged", e);
    } catch (PresetException | JsonException | SoundException e) {
      throw PresetException.in(FileNames.text(file), e);
    }
  }

  /** Latin-1 takes any bytes, so that a zip whose names are in a Windows code page opens too. */
  private static ZipFile open(Path file) throws IOException {
    if (file.toString().equals(FileNames.text(file))) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
    // ZipFile takes only names that the locale can spell.
    try (ScratchFolder folder = new ScratchFolder(Files.createTempDirectory("mnml"))) {
      return open(Files.createSymbolicLink(folder.path().resolve("bank"), file.toAbsolutePath()));
    }
  }

  /** Leaves out folders, and the shadow files that macOS adds to a zip. */
  private static boolean isContent(ZipEntry entry) {
    return !entry.isDirectory() && !baseName(entry.getName()).startsWith("._");
  }

  private Loaded<List<Preset>> presets() throws IOException {
    long total = 0;
    for (ZipEntry entry : entries) {
      total += Math.clamp(entry.getSize(), 0, Bank.MAX_BYTES + 1);
    }
    if (total > Bank.MAX_BYTES) {
      throw Bank.tooLarge();
    }
    List<Preset> presets = new ArrayList<>();
    for (ZipEntry entry : entries) {
      if (baseName(entry.getName()).equals(Bank.MANIFEST)) {
        readManifest(entry);
      } else if (PresetFile.isNamed(entry.getName())) {
        if (presets.size() == Bank.MAX_PRESETS) {
          throw new PresetException("a bank can hold at most " + Bank.MAX_PRESETS + " presets");
        }
        presets.add(preset(entry));
      }
    }
    if (presets.isEmpty()) {
      throw new PresetException("there is no " + PresetFile.ENDING + " preset in it");
    }
    return new Loaded<>(presets, warnings);
  }

  private void readManifest(ZipEntry entry) throws IOException {
    Fields fields =
        PresetFormat.open(PresetFile.tree(text(entry), PresetFile.MAX_BYTES, new Findings()));
    if (fields.text("format").equals(Bank.FORMAT)
        && fields.require("version").whole(1, Integer.MAX_VALUE) > Bank.VERSION) {
      warnings.add("the bank is from a newer release; only its presets and samples are added");
    }
  }

  private Preset preset(ZipEntry entry) throws IOException {
    Loaded<Preset> loaded = PresetFile.parse(text(entry), entry.getName());
    loaded.warnings().forEach(warning -> warn(entry, warning));
    Preset preset = loaded.value();
    Optional<Origin.File> sample = SampleFolder.fileOf(preset);
    if (sample.isEmpty()) {
      return preset;
    }
    Optional<Path> found = sample(sample.get(), entry);
    if (found.isEmpty()) {
      warn(entry, "its sample " + sample.get().name() + " is not in the bank");
    }
    Path path =
        found.orElseGet(() -> SafeName.resolve(library, SampleFolder.placeOf(sample.get())));
    return SampleFolder.withFile(preset, FileNames.text(path), sample.get().hash());
  }

  /** Tries the entry that the preset names, then any other of that file name. */
  private Optional<Path> sample(Origin.File wanted, ZipEntry preset) throws IOException {
    String folder = preset.getName().substring(0, preset.getName().lastIndexOf('/') + 1);
    List<ZipEntry> candidates = new ArrayList<>();
    for (ZipEntry entry : entries) {
      if (nameOf(entry).equals(folder + wanted.path())) {
        candidates.addFirst(entry);
      } else if (baseName(nameOf(entry)).equals(baseName(wanted.path()))) {
        candidates.addLast(entry);
      }
    }
    for (ZipEntry entry : candidates) {
      Path file = unpack(entry);
      if (hashes.computeIfAbsent(file, FileHash::of).equals(wanted.hash())) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private Path unpack(ZipEntry entry) throws IOException {
    Path file = unpacked.get(entry.getName());
    if (file == null) {
      Path folder = Files.createDirectory(scratch.resolve(Integer.toString(unpacked.size())));
      file = SafeName.resolve(folder, SafeName.of(baseName(nameOf(entry))));
      try (OutputStream out = Files.newOutputStream(file)) {
        copy(entry, out);
      }
      unpacked.put(entry.getName(), file);
    }
    return file;
  }

  private byte[] text(ZipEntry entry) throws IOException {
    if (entry.getSize() > PresetFile.MAX_BYTES) {
      throw PresetException.in(entry.getName(), PresetFile.tooLarge(PresetFile.MAX_BYTES));
    }
    textBytes += Math.max(0, entry.getSize());
    if (textBytes > Bank.MAX_PRESET_BYTES) {
      throw Bank.tooLarge();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copy(entry, bytes);
    return bytes.toByteArray();
  }

  /** ZipFile checks neither an entry's stated size, on which the limits rest, nor its checksum. */
  private void copy(ZipEntry entry, OutputStream out) throws IOException {
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    long left = entry.getSize();
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        left -= count;
        crc.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    }
    if (left != 0 || crc.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName() + " differs from what the zip says of it");
    }
  }

  private void warn(ZipEntry entry, String warning) {
    warnings.add(Words.message(entry.getName() + ": " + warning));
  }

  /** Many zip programs write UTF-8 names without saying so. */
  private static String nameOf(ZipEntry entry) {
    String name = entry.getName();
    String asUtf8 = new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return name.chars().allMatch(c -> c < 256) && asUtf8.indexOf('\uFFFD') < 0 ? asUtf8 : name;
  }

  private static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
