package org.crunode.jobs.internal.command;

import org.crunode.jobs.internal.io.Words;

/** The options of all commands. A batch job uses the same names as keys. */
public enum Option {
  FIELD(Type.VALUE, "FIELD", "GF(p), GF(p^n) or QQ."),
  MODULUS(Type.VALUE, "POLY", "The minimal polynomial of the field's generator."),
  CURVE(Type.CURVE, "CURVE", "[a4,a6], [a1,a2,a3,a4,a6], an equation, or a name such as P-256."),
  J(Type.VALUE, "J", "The usual curve with this j-invariant, in place of --curve."),
  DEGREE(
      Type.INTEGERS, "N", "The degree. Where several make sense, a list such as 2,3,5 or 2..100."),
  TO_J(Type.VALUE, "J", "The j-invariant to land on."),
  TO_CURVE(Type.CURVE, "CURVE", "The very curve to land on."),
  NORMALIZED("With --to-curve: only if that is the Velu codomain."),
  EXTEND("Move to the least field where all of them are defined."),
  LEAST("Only the isogenies of the least degree that has any."),
  AVOID_J(Type.VALUES, "J,...", "Leave out these codomains."),
  FROBENIUS("Print the eigenvalue of Frobenius on each kernel of prime order."),
  EIGENVALUE(Type.INTEGERS, "N", "Only the kernels on which Frobenius has this eigenvalue."),
  THROUGH(Type.VALUES, "J,...", "Walk through these j-invariants, in steps of --degree."),
  EXPONENTS(Type.WORD, "L:E,...", "Act by the ideals above these primes, to these powers."),
  MODEL(Type.WORD, "FORM", "short, montgomery or minimal: the form of codomains and vertices."),
  CHAIN("Print the prime steps of an isogeny of composite degree."),
  MAPS("Print the rational maps too."),
  PARTS("In JSON, add the factors that fix each isogeny exactly, for rebuilding it."),
  INTERACTIVE("Answer each job when it is ready, report progress, and allow cancelling."),
  EXPLAIN("Name the route that was taken, and show the steps of the method."),
  KERNEL(Type.VALUE, "POLY", "The kernel polynomial, in x."),
  POINT(Type.VALUE, "POINT", "A point (x,y). For a kernel also x alone, or a list of generators."),
  ORDER(Type.INTEGERS, "N", "The order of the point, or of each generator. It is checked."),
  TORSION(Type.INTEGERS, "N", "Print a basis of the points of order dividing N."),
  FACTORS(Type.INTEGERS, "P,...", "Primes that help in factoring."),
  DUAL("Print the dual too."),
  MAP(Type.VALUE, "POINT", "Print the image of this point, or of each in a list."),
  DERIVATIVES(Type.INTEGERS, "K", "Print the derivatives in X of orders 1 to K too."),
  MAX_COFACTOR(Type.INTEGERS, "H", "Stop once the order cannot be a prime times at most H."),
  TWIST("With --max-cofactor: the twist must pass too."),
  CHECKPOINT(Type.WORD, "FILE", "Keep finished levels in this file, and resume from it."),
  SUPERSINGULARITY("Only decide, with proof, whether the curve is supersingular."),
  SUPERSINGULAR("The supersingular graph over GF(p^2)."),
  NO_KERNELS("Leave out kernels and duals."),
  RADIUS(Type.INTEGERS, "R", "Go at most R steps from the first curve."),
  MAX_VERTICES(Type.INTEGERS, "N", "Change the limit on vertices."),
  FORMAT(
      Type.WORD,
      "FORMAT",
      "text, json, sage, gp or magma; svg or html for graphs and paths; dot, graphml or matrix for graphs."),
  HEX("Print coefficients in hexadecimal."),
  FULL("In text, print long polynomials and lists whole."),
  THREADS(Type.INTEGERS, "N", "Use at most N threads."),
  OUTPUT(Type.WORD, "FILE", "Write the result to this file, once it is complete."),
  STACK_TRACE("Print a stack trace with an error.");

  /** How the text of an option is read. */
  enum Type {
    FLAG,
    /** Taken as it is. */
    WORD,
    INTEGERS,
    /** A field, or something that lives in one. */
    VALUE,
    /** Values with commas between them, or one a line. */
    VALUES,
    /** A value that may also be a name, or another program's file. */
    CURVE
  }

  final Type type;

  /** What stands for the value in the help. */
  public final String label;

  public final String help;
  public final String key = Words.of(this);

  Option(String help) {
    this(Type.FLAG, "", help);
  }

  Option(Type type, String label, String help) {
    this.type = type;
    this.label = label;
    this.help = help;
  }

  public boolean isFlag() {
    return type == Type.FLAG;
  }

  @Override
  public String toString() {
    return "--" + key;
  }
}
