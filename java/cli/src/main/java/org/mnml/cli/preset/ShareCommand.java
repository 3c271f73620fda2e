package org.mnml.cli.preset;

import org.mnml.preset.Library;
import org.mnml.preset.Preset;
import org.mnml.preset.ShareCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints a share code and nothing else, so that it can be piped to the clipboard. */
@Command(name = "share", description = "Print a preset as one line to paste into a chat.")
final class ShareCommand extends LibraryCommand {
  @Parameters(paramLabel = "PRESET", description = PRESET)
  private String source = "";

  @Override
  void run(Library library) {
    Preset preset = reported(library.resolve(source));
    out().println(ShareCode.encode(preset));
    ShareCode.caveat(preset).ifPresent(this::warn);
  }
}
