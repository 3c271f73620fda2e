package org.mnml.editor.widget;

import java.awt.Graphics;
import java.awt.RenderingHints;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** One line of text. Swing does the editing; the frame and the hint are drawn here. */
@SuppressWarnings("serial")
public final class TextField extends Widget {
  private final JTextField editor =
      new JTextField() {
        @Override
        protected void paintBorder(Graphics g) {}
      };
  private final String hint;
  private @Nullable Icon icon;
  private Consumer<String> submitted = text -> {};
  private Consumer<String> changed = text -> {};
  private IntConsumer arrowed = rows -> {};
  private String lastText = "";

  public TextField(String name, String hint) {
    super(name + " box");
    this.hint = hint;
    editor.setName(name);
    editor.getAccessibleContext().setAccessibleName(name);
    editor.setOpaque(false);
    editor.setBorder(null);
    editor.setForeground(Theme.TEXT);
    editor.setCaretColor(Theme.WARM);
    editor.setSelectionColor(Theme.mix(Theme.WELL, Theme.WARM, 0.4));
    editor.setSelectedTextColor(Theme.TEXT);
    editor.putClientProperty(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    editor.putClientProperty(RenderingHints.KEY_TEXT_LCD_CONTRAST, 140);
    editor.putClientProperty(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    editor.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent key) {
            switch (key.getKeyCode()) {
              case KeyEvent.VK_ENTER -> submit();
              case KeyEvent.VK_ESCAPE -> surface().shortcut(key);
              case KeyEvent.VK_UP -> arrowed.accept(-1);
              case KeyEvent.VK_DOWN -> arrowed.accept(1);
              default -> {
                return;
              }
            }
            key.consume();
          }
        });
    add(editor);
  }

  public TextField centred() {
    editor.setHorizontalAlignment(SwingConstants.CENTER);
    return this;
  }

  public TextField withIcon(Icon picture) {
    icon = picture;
    return this;
  }

  public void onSubmit(Consumer<String> action) {
    submitted = action;
  }

  public void onChange(Consumer<String> action) {
    changed = action;
  }

  /** Up gives -1 and Down 1, so that a search field can steer its list. */
  public void onArrow(IntConsumer action) {
    arrowed = action;
  }

  public String text() {
    return editor.getText();
  }

  /** Sets the text and selects it, so that typing replaces it. */
  public void setText(String text) {
    editor.setText(text);
    editor.selectAll();
  }

  /** Shows a text that is too long for the field from its start. */
  public void showStart() {
    editor.setCaretPosition(text().length());
    editor.moveCaretPosition(0);
  }

  /** Takes the keyboard, and a letter that was typed elsewhere. */
  void type(char letter) {
    editor.replaceSelection(String.valueOf(letter));
    editor.requestFocusInWindow();
  }

  void submit() {
    noticeChange();
    submitted.accept(text());
  }

  @Override
  protected Object look() {
    return List.of(editor.isFocusOwner(), text().isEmpty());
  }

  @Override
  protected void refresh() {
    noticeChange();
    super.refresh();
  }

  @Override
  protected void arrange() {
    int left = (int) (textLeft() * scale());
    editor.setBounds(left, 0, getWidth() - left - (int) (8 * scale()), getHeight());
    chooseFont();
  }

  @Override
  protected void draw(Pen pen) {
    pen.box(0, 0, w(), h(), 5, Theme.WELL);
    pen.outline(0, 0, w(), h(), 5, editor.isFocusOwner() ? Theme.MUTED : Theme.LINE);
    if (icon != null) {
      pen.icon(icon, 15, h() / 2, Theme.MUTED);
    }
    if (text().isEmpty()) {
      pen.text(hint, textLeft() + 2, h() / 2, Type.BODY, Theme.FAINT);
    }
  }

  private void noticeChange() {
    if (!text().equals(lastText)) {
      lastText = text();
      chooseFont();
      changed.accept(lastText);
    }
  }

  private void chooseFont() {
    editor.setFont(Type.BODY.fontFor(text()).deriveFont((float) (12 * scale())));
  }

  private double textLeft() {
    return icon == null ? 8 : 28;
  }
}
