package org.mnml.preset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mnml.engine.param.Parameter;
import org.mnml.preset.json.Json;
import org.mnml.preset.json.JsonWriter;
import org.mnml.sound.Origin;

/** Writes a bank laid out as a preset folder is, so that one unzipped by hand works too. */
final class BankWriter {
  /** One date for all, so that a bank does not tell when its maker works. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;
  private final SampleFolder samples;
  private final Set<String> written = new HashSet<>();
  private long totalBytes;
  private long presetBytes;

  private BankWriter(ZipOutputStream zip, SampleFolder samples) {
    this.zip = zip;
    this.samples = samples;
  }

  static void write(List<Preset> presets, OutputStream out, Path bank) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.in(SampleFolder.beside(bank).root());
        ZipOutputStream zip = new ZipOutputStream(out)) {
      BankWriter writer = new BankWriter(zip, new SampleFolder(scratch.path()));
      Json manifest =
          new Json.Members(Map.of("format", Json.of(Bank.FORMAT)))
              .with("version", Json.of(Bank.VERSION));
      writer.putText(Bank.MANIFEST, JsonWriter.write(manifest).getBytes(StandardCharsets.UTF_8));
      for (Preset preset : presets) {
        writer.add(preset);
      }
    }
  }

  private void add(Preset preset) throws IOException {
    Preset collected = samples.collect(withoutLostSample(preset));
    Optional<Origin.File> sample = SampleFolder.fileOf(collected);
    if (sample.isPresent() && written.add(sample.get().path())) {
      Path file = SafeName.resolve(samples.root(), sample.get().path());
      begin(sample.get().path(), Files.size(file));
      Files.copy(file, zip);
    }
    String stem = SafeName.of(preset.name());
    String name = stem + PresetFile.ENDING;
    for (int copy = 2; !written.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + " " + copy + PresetFile.ENDING;
    }
    putText(name, PresetFile.bytes(collected));
  }

  /** A sample that is not played need not hold a bank up, but its path must not go out. */
  private static Preset withoutLostSample(Preset preset) {
    Optional<Origin.File> lost =
        SampleFolder.fileOf(preset).filter(file -> !SampleFolder.isIntact(file));
    if (lost.isEmpty()) {
      return preset;
    }
    if (preset.settings().isOn(Parameter.SOURCE)) {
      throw new PresetException(
          "cannot pack "
              + Words.quote(preset.name())
              + ": its sample "
              + lost.get().path()
              + " is missing or is not the file that the preset names");
    }
    return preset.withSample(Optional.empty());
  }

  private void putText(String name, byte[] bytes) throws IOException {
    presetBytes += bytes.length;
    begin(name, bytes.length);
    zip.write(bytes);
  }

  private void begin(String name, long size) throws IOException {
    totalBytes += size;
    if (totalBytes > Bank.MAX_BYTES || presetBytes > Bank.MAX_PRESET_BYTES) {
      throw Bank.tooLarge();
    }
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
  }
}
