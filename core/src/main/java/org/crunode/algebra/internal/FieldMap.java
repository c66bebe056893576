package org.crunode.algebra.internal;

import org.crunode.algebra.Element;
import org.crunode.algebra.Embedding;
import org.crunode.algebra.Polynomial;

/** The homomorphism that sends the generator to {@code image}: an embedding, or a reduction. */
public record FieldMap(Domain source, Elt image) implements Embedding {
  public static FieldMap identity(Domain field) {
    return new FieldMap(field, field.generator());
  }

  @Override
  public Domain target() {
    return image.field();
  }

  @Override
  public Elt apply(Element element) {
    return target().convert(source.own(element).lift()).evaluate(image);
  }

  @Override
  public Poly apply(Polynomial polynomial) {
    return source.own(polynomial).map(target(), this::apply);
  }

  @Override
  public String toString() {
    return "embedding of "
        + source
        + " in "
        + target()
        + (source.degree() == 1 ? "" : " by " + source.generatorName() + " -> " + image);
  }

  public FieldMap then(FieldMap next) {
    return new FieldMap(source, next.apply(image));
  }
}
