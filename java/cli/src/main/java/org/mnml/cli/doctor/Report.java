package org.mnml.cli.doctor;

import java.io.PrintWriter;
import org.mnml.cli.Messages;

/** The doctor's findings, printed as they are made. */
final class Report {
  private final PrintWriter out;
  private int problems;

  Report(PrintWriter out) {
    this.out = out;
  }

  void section(String title) {
    out.println();
    out.println(title);
  }

  void ok(String finding) {
    print("ok", finding);
  }

  /** Something to know, which may be as the user meant it. */
  void note(String finding) {
    print("note", finding);
  }

  /** Something that is broken, and what to do about it. */
  void problem(String finding, String remedy) {
    problems++;
    print("PROBLEM", finding);
    more(remedy);
  }

  /** A further line for the finding before. */
  void more(String text) {
    print("", text);
  }

  int problems() {
    return problems;
  }

  private void print(String mark, String text) {
    out.printf("  %-8s %s%n", mark, Messages.oneLine(text));
  }
}
