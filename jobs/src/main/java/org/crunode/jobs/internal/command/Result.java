package org.crunode.jobs.internal.command;

import java.util.List;
import java.util.Map;
import org.crunode.algebra.Element;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.picture.Drawing;
import org.crunode.jobs.internal.picture.Pictures;
import org.crunode.jobs.internal.print.Format;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** What a command found, as values that can be printed in any of its formats. */
interface Result {
  /** Returns a new JSON object. */
  Map<String, Object> json(Style style);

  void text(Style style, Lines out);

  void script(Script out, Style style);

  /** Returns what the user must be told beside the result. */
  default List<String> notes(Style style) {
    return List.of();
  }

  /** Returns what a picture of the result shows. */
  default Drawing drawing(Style style) {
    throw Failure.invalid("there is no path, so there is nothing to draw");
  }

  /** Returns a curve as a vertex. */
  static Drawing.Node node(EllipticCurve curve, int level, boolean own, Style style) {
    Element j = curve.j();
    return new Drawing.Node(
        style.of(j),
        style.of(curve).toString(),
        level,
        j.isZero() || j.equals(j.field().element(1728)),
        own);
  }

  /** Writes any format but JSON. */
  default void write(Format format, Style style, Lines out) {
    if (format == Format.TEXT) {
      text(style, out);
    } else if (format.isPicture()) {
      out.append(
          format == Format.SVG ? Pictures.svg(drawing(style)) : Pictures.page(drawing(style)));
    } else {
      script(Script.of(format, style, out), style);
    }
  }
}
