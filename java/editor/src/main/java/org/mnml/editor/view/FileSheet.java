package org.mnml.editor.view;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mnml.editor.model.Folder;
import org.mnml.editor.model.Folder.Item;
import org.mnml.editor.model.Workbench;
import org.mnml.editor.widget.Button;
import org.mnml.editor.widget.Icon;
import org.mnml.editor.widget.Pen;
import org.mnml.editor.widget.Rows;
import org.mnml.editor.widget.Surface;
import org.mnml.editor.widget.TextField;
import org.mnml.editor.widget.Theme;
import org.mnml.editor.widget.Type;
import org.mnml.sound.AudioFiles;
import org.mnml.sound.file.FileNames;

/**
 * Chooses a file. The system's chooser is no option: it loads GTK 3, which takes down a host that
 * runs on GTK 2.
 */
@SuppressWarnings("serial")
final class FileSheet extends Sheet {
  private enum Kind {
    FOLDER,
    FILE,
    NOTHING
  }

  private record Found(Path path, Kind kind) {}

  private final Workbench bench;
  private final List<String> endings;
  private final boolean saving;
  private final Consumer<Path> chosen;
  private final TextField name =
      new TextField("File name", "A name, a part of one to search for, or a path");
  private final Rows<Item> list = new ItemRows();
  private final Labels places;
  private final Map<String, Path> placePaths = new LinkedHashMap<>();

  private Path folder;
  private List<Item> items = List.of();
  private List<String> ownFolders = List.of();

  /** What the list put in the name field, which is no reason to filter the list. */
  private String picked = "";

  private @Nullable Path toReplace;

  private FileSheet(
      Workbench bench, String title, List<String> endings, boolean saving, Consumer<Path> chosen) {
    super(title);
    this.bench = bench;
    this.endings = endings;
    this.saving = saving;
    this.chosen = chosen;
    folder = bench.places.folder;
    put(name, 172, 474, 540, 28);
    name.onSubmit(text -> confirm());
    name.onArrow(list::step);
    name.onChange(
        text -> {
          toReplace = null;
          if (!text.equals(picked)) {
            filter();
          }
        });
    Button confirm = new Button("Choose", "Uses the named file", this::confirm);
    confirm.labelled(() -> !saving ? "Open" : toReplace != null ? "Replace" : "Save");
    put(confirm.styled(Button.Style.PRIMARY), 820, 474, 88, 28);
    put(
        new Button("Cancel", "Chooses nothing (Escape)", () -> surface().closePopup()),
        724,
        474,
        88,
        28);
    places =
        put(
            new Labels("Places", label -> go(placePaths.getOrDefault(label, folder))),
            10,
            58,
            156,
            390);
    Button up = new Button("Up", "Goes to the enclosing folder", () -> go(folder.resolve("..")));
    put(up.iconOnly(Icon.LEFT).styled(Button.Style.PLAIN), 172, 16, 28, 28);
    Button pin =
        new Button(
            "Keep folder",
            "Adds this folder to the places on the left, or takes it off",
            () -> bench.preferences.toggleFolder(FileNames.text(folder)));
    pin.iconOnly(Icon.STAR)
        .withIcon(() -> ownFolders.contains(FileNames.text(folder)) ? Icon.STAR_FILLED : Icon.STAR);
    put(pin, Face.INNER - 80, 16, 28, 28);
    put(list, 172, 58, 748, 390);
    findPlaces();
    go(folder);
  }

  static void open(
      Surface surface, Workbench bench, String title, List<String> endings, Consumer<Path> chosen) {
    // The decoders load while the user looks for a file, so that it sounds soon.
    AudioFiles.prepare();
    new FileSheet(bench, title, endings, false, chosen).cover(surface);
  }

  /** A name with none of the endings gets the first. */
  static void save(
      Surface surface,
      Workbench bench,
      String title,
      String suggestion,
      List<String> endings,
      Consumer<Path> chosen) {
    FileSheet sheet = new FileSheet(bench, title, endings, true, chosen);
    sheet.name.setText(suggestion.replaceAll("[/~\\\\:*?\"<>|]", "-") + endings.getFirst());
    sheet.cover(surface);
  }

  @Override
  protected void refresh() {
    if (!ownFolders.equals(bench.preferences.folders())) {
      findPlaces();
    }
    super.refresh();
  }

  @Override
  protected Optional<TextField> mainField() {
    return Optional.of(name);
  }

  @Override
  protected Object look() {
    return folder;
  }

  @Override
  protected void draw(Pen pen) {
    super.draw(pen);
    pen.text(Type.BODY.fit(FileNames.shown(folder), 624), 212, 30, Type.BODY, Theme.MUTED);
    pen.rect(20, 460, w() - 40, 1, Theme.RAISED);
  }

  private void findPlaces() {
    Map<String, Path> usual = new LinkedHashMap<>();
    usual.put("Home", bench.places.home);
    for (String inHome : List.of("Desktop", "Documents", "Downloads", "Music")) {
      usual.put(inHome, bench.places.home.resolve(inHome));
    }
    usual.put("My presets", bench.presets.folder());
    for (Path root : FileSystems.getDefault().getRootDirectories()) {
      String drive = FileNames.text(root).replace("/", "");
      usual.put(drive.isEmpty() ? "Computer" : drive, root);
    }
    List<String> own = bench.preferences.folders();
    ownFolders = own;
    bench.jobs.run(
        () -> {
          for (String text : own) {
            Path path = FileNames.path(text);
            String label = path.getFileName() == null ? text : FileNames.text(path.getFileName());
            usual.put(usual.containsKey(label) ? FileNames.shown(path) : label, path);
          }
          return usual.values().removeIf(path -> !Files.isDirectory(path));
        },
        anyMissing -> {
          placePaths.clear();
          placePaths.putAll(usual);
          showPlaces();
        });
  }

  private void showPlaces() {
    places.setItems(
        List.copyOf(placePaths.keySet()), List.copyOf(placePaths.values()).indexOf(folder));
  }

  private void go(Path path) {
    bench.jobs.run(
        () -> Folder.read(path.normalize(), endings),
        read -> {
          if (!saving && !read.path().equals(folder)) {
            pick("");
          }
          folder = read.path();
          bench.places.folder = folder;
          toReplace = null;
          items = read.items();
          filter();
          showPlaces();
        });
  }

  /** What is typed narrows the list when opening. When saving it is a new name. */
  private void filter() {
    String wanted = saving ? "" : name.text().strip().toLowerCase(Locale.ROOT);
    List<Item> found =
        items.stream()
            .filter(item -> item.name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    list.setItems(found, wanted.isEmpty() || found.isEmpty() ? -1 : 0);
  }

  private void pick(String text) {
    picked = text;
    name.setText(text);
  }

  private void confirm() {
    String typed = name.text().strip();
    Item selected = list.selection().orElse(null);
    if (typed.isEmpty() && selected != null) {
      go(selected.path());
    } else if (!typed.isEmpty()) {
      Path from = folder;
      Optional<Item> match = list.selection().filter(_ -> !saving);
      bench.jobs.run(
          () -> {
            Found named = find(from, typed);
            return named.kind == Kind.NOTHING && match.isPresent()
                ? new Found(match.get().path(), match.get().isFolder() ? Kind.FOLDER : Kind.FILE)
                : named;
          },
          this::use);
    }
  }

  private Found find(Path from, String typed) {
    String full =
        typed.equals("~") || typed.startsWith("~/") || typed.startsWith("~" + File.separator)
            ? FileNames.text(bench.places.home) + typed.substring(1)
            : typed;
    Path path = from.resolve(FileNames.path(full));
    if (Files.isDirectory(path)) {
      return new Found(path, Kind.FOLDER);
    }
    if (saving && !Folder.endsAs(full, endings)) {
      path = from.resolve(FileNames.path(full + endings.getFirst()));
    }
    return new Found(path, Files.exists(path) ? Kind.FILE : Kind.NOTHING);
  }

  private void use(Found found) {
    if (!isShowing()) {
      return;
    }
    if (found.kind == Kind.FOLDER) {
      pick("");
      go(found.path);
    } else if (!saving && found.kind == Kind.NOTHING) {
      bench.notices.complain(FileNames.shown(found.path) + " does not exist");
    } else if (saving && found.kind == Kind.FILE && !found.path.equals(toReplace)) {
      toReplace = found.path;
      bench.notices.complain(
          FileNames.shown(found.path) + " exists; press Replace to write over it");
    } else {
      surface().closePopup();
      chosen.accept(found.path);
    }
  }

  private final class ItemRows extends Rows<Item> {
    ItemRows() {
      super("Files");
    }

    @Override
    protected void drawRow(Pen pen, Item item, double y, double width, boolean isSelected) {
      pen.icon(
          item.isFolder() ? Icon.FOLDER : Icon.WAVE,
          16,
          y,
          item.isFolder() ? Theme.MUTED : Theme.WARM);
      pen.text(Type.BODY.fit(item.name(), width - 44), 34, y, Type.BODY, Theme.TEXT);
    }

    @Override
    protected String emptyText() {
      return items.isEmpty() ? "Nothing of this kind here" : "No name here matches";
    }

    @Override
    protected void onSelect(Item item) {
      if (!item.isFolder() || !saving) {
        pick(item.isFolder() ? "" : item.name());
      }
    }

    @Override
    protected void onOpen(Item item) {
      if (item.isFolder()) {
        go(item.path());
      } else {
        confirm();
      }
    }
  }
}
