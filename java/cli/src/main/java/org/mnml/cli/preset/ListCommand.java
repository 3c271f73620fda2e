package org.mnml.cli.preset;

import java.util.ArrayList;
import java.util.List;
import org.mnml.cli.Messages;
import org.mnml.preset.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One preset a line. */
@Command(
    name = "list",
    description = "List the factory presets and your own. A * marks a favourite.")
final class ListCommand extends LibraryCommand {
  @Parameters(
      paramLabel = "WORD",
      description = "Only presets with these words in their name, author, tags or description.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--tag", paramLabel = "TAG", description = "Only presets with this tag.")
  private List<String> tags = new ArrayList<>();

  @Option(
      names = {"--favourites", "--favorites"},
      description = "Only favourites.")
  private boolean favourites;

  @Option(names = "--user", description = "Only your own presets.")
  private boolean user;

  @Option(names = "--names", description = "Print the names alone, for scripts.")
  private boolean namesAlone;

  @Override
  void run(Library library) {
    library.problems().forEach(this::warn);
    List<Library.Entry> entries =
        library.search(String.join(" ", words)).stream().filter(this::isWanted).toList();
    int nameWidth = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(1);
    int tagWidth = entries.stream().mapToInt(entry -> tagsOf(entry).length()).max().orElse(1);
    for (Library.Entry entry : entries) {
      String row =
          String.join(
              "  ",
              padded(entry.name(), nameWidth),
              (entry.favourite() ? "* " : "  ") + (entry.isFactory() ? "factory" : "user   "),
              padded(tagsOf(entry), tagWidth),
              Messages.oneLine(entry.preset().description()));
      out().println(namesAlone ? entry.name() : row.stripTrailing());
    }
  }

  private boolean isWanted(Library.Entry entry) {
    return (entry.favourite() || !favourites)
        && !(user && entry.isFactory())
        && tags.stream()
            .allMatch(tag -> entry.preset().tags().stream().anyMatch(tag::equalsIgnoreCase));
  }

  private static String tagsOf(Library.Entry entry) {
    return String.join(",", entry.preset().tags());
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
