package org.mnml.preset;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
 * presets name are kept, and a preset's sample is looked for in the bank alone.
 */
final class BankReader {
  private static final int BUFFER_BYTES = 1 << 16;

  /** What the zip format assumes. It takes any bytes, so names in any other code page open too. */
  private static final Charset ZIP_CODE_PAGE = Charset.forName("IBM437");

  /** No safe name starts with a dot. */
  private static final String UNCLAIMED = ".unclaimed";

  private final ZipFile zip;
  private final Path scratch;
  private final Path library;
  private final List<? extends ZipEntry> entries;
  private final List<Candidate> candidates = new ArrayList<>();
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
      throw new PresetException(FileNames.shown(file) + whyUnreadable(e), e);
    } catch (PresetException | JsonException | SoundException e) {
      throw PresetException.in(FileNames.shown(file), e);
    }
  }

  /** Java tells these apart only by its message. */
  private static String whyUnreadable(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("encrypted")) {
      return " has a password; unpack it, and import its folder";
    }
    return message.contains("compression method")
        ? " is damaged, or packed by another method than Deflate; unpack it, and import its folder"
        : " is not a bank, or is cut off or damaged";
  }

  private static ZipFile open(Path file) throws IOException {
    if (file.toString().replace(File.separatorChar, '/').equals(FileNames.text(file))) {
      return new ZipFile(file.toFile(), ZIP_CODE_PAGE);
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
      if (!PresetFile.isNamed(entry.getName())) {
        candidates.add(new Candidate(entry));
      }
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
    Fields fields;
    try {
      fields =
          PresetFormat.open(PresetFile.tree(text(entry), PresetFile.MAX_BYTES, new Findings()));
    } catch (PresetException | JsonException e) {
      throw PresetException.in(Bank.MANIFEST, e);
    }
    if (fields.text("format").equals(Bank.FORMAT)
        && fields.require("version").whole(1, Integer.MAX_VALUE) > Bank.VERSION) {
      warnings.add("the bank is from a newer release; only its presets and samples are added");
    }
  }

  private Preset preset(ZipEntry entry) throws IOException {
    Loaded<Preset> loaded = PresetFile.parse(text(entry), nameOf(entry).replace('\\', '/'));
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

  /**
   * Zip programs respell names in every code page and Unicode form, so a name only says which entry
   * to try first. The hash says which one it is, and the preset what it is called.
   */
  private Optional<Path> sample(Origin.File wanted, ZipEntry preset) throws IOException {
    String folder = nameOf(preset).substring(0, nameOf(preset).lastIndexOf('/') + 1);
    String name = Normalizer.normalize(wanted.path(), Normalizer.Form.NFC);
    List<Candidate> likeliestFirst = new ArrayList<>(candidates);
    likeliestFirst.sort(
        Comparator.comparing((Candidate candidate) -> !candidate.name.equals(folder + name))
            .thenComparing(candidate -> !baseName(candidate.name).equals(baseName(name))));
    for (Candidate candidate : likeliestFirst) {
      if (candidate.hash().equals(wanted.hash())) {
        return Optional.of(candidate.fileCalled(SampleFolder.nameOf(wanted)));
      }
    }
    return Optional.empty();
  }

  /** An entry that may be a sample. It is unpacked once, when it is first tried. */
  private final class Candidate {
    final ZipEntry entry;
    final String name;
    final Path folder = scratch.resolve(Integer.toString(candidates.size()));
    private Path file = folder.resolve(UNCLAIMED);
    private String hash = "";

    Candidate(ZipEntry entry) {
      this.entry = entry;
      this.name = nameOf(entry);
    }

    String hash() throws IOException {
      if (hash.isEmpty()) {
        Files.createDirectory(folder);
        try (OutputStream out = Files.newOutputStream(file)) {
          copy(entry, out);
        }
        hash = FileHash.of(file);
      }
      return hash;
    }

    /** The first preset that plays it names it. */
    Path fileCalled(String safeName) throws IOException {
      if (file.endsWith(UNCLAIMED)) {
        file = Files.move(file, SafeName.resolve(folder, safeName));
      }
      return file;
    }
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
    warnings.add(Words.message(nameOf(entry) + ": " + warning));
  }

  /** Many zip programs write UTF-8 names without saying so, and macOS takes accents apart. */
  private static String nameOf(ZipEntry entry) {
    String name = entry.getName();
    String asUtf8 = new String(name.getBytes(ZIP_CODE_PAGE), StandardCharsets.UTF_8);
    boolean isUtf8 = ZIP_CODE_PAGE.newEncoder().canEncode(name) && asUtf8.indexOf('\uFFFD') < 0;
    return Normalizer.normalize(isUtf8 ? asUtf8 : name, Normalizer.Form.NFC);
  }

  private static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
