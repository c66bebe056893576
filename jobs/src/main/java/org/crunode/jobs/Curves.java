package org.crunode.jobs;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crunode.CrunodeException;
import org.crunode.curve.EllipticCurve;
import org.crunode.jobs.internal.source.CurveSources;
import org.crunode.jobs.internal.source.NamedCurves;
import org.crunode.text.Notation;

/** Curves by name, and from any text that the command line takes as a curve. */
public final class Curves {
  private Curves() {}

  /** Returns the names of curves, in alphabetical order. */
  public static List<String> names() {
    return NamedCurves.names();
  }

  /**
   * Returns the curve that a text names or describes, such as {@code "P-256"}, an equation with its
   * field, OpenSSL's parameters, or the JSON of std-curves or ecgen. An Edwards curve comes as a
   * Weierstrass model.
   *
   * @throws CrunodeException if the text is no curve, or does not name its field
   */
  public static EllipticCurve of(String text) {
    return of(text, note -> {});
  }

  /**
   * Returns a curve as {@link #of(String)} does, and tells what was assumed or converted.
   *
   * @throws CrunodeException if the text is no curve, or does not name its field
   */
  public static EllipticCurve of(String text, Consumer<String> notes) {
    Notation notation = Notation.of(Map.of("curve", CurveSources.resolve(text, "", notes)));
    EllipticCurve curve = notation.curve("curve");
    notation.notes().forEach(notes);
    return curve;
  }
}
