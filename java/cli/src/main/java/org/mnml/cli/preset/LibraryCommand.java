package org.mnml.cli.preset;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mnml.cli.Messages;
import org.mnml.preset.Library;
import org.mnml.preset.Loaded;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every preset subcommand has: a library and somewhere to print. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class LibraryCommand implements Runnable {
  static final String PRESET = "A preset's name, a .mnml file or a share code.";

  @Spec private CommandSpec spec;

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "Use this folder in place of your own presets.")
  private @Nullable Path folder;

  @Override
  public final void run() {
    run(
        folder == null
            ? Library.standard()
            : new Library(folder, folder.resolve("favourites.txt")));
  }

  abstract void run(Library library);

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  void warn(String warning) {
    Messages.warn(spec.commandLine().getErr(), warning);
  }

  /** The value, once its warnings are printed. */
  <T> T reported(Loaded<T> loaded) {
    loaded.warnings().forEach(this::warn);
    return loaded.value();
  }

  ParameterException wrongUse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
