package org.crunode.jobs.internal.command;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.crunode.jobs.Curves;
import org.crunode.jobs.internal.io.Failure;
import org.crunode.jobs.internal.io.Words;
import org.crunode.jobs.internal.print.Format;

/** The commands, with their options and an example of each. */
public enum Command {
  ISOGENIES(
      "List every separable cyclic isogeny of a degree from a curve.",
      "--field 'GF(137^2)' --modulus 'w^2+131*w+3' --curve '[19,65]' --degree 5 --to-j 22"),
  FROM_KERNEL(
      "Make the isogeny with a given kernel; find its dual and images of points.",
      "--field 'GF(101)' --curve '[5,5]' --kernel 'x^3+95*x^2+17*x+100' --dual"),
  PATH(
      "Find an isogeny between two curves, follow j-invariants, or act by ideals.",
      "--field 'GF(431^2)' --modulus 'i^2+1' --curve '[1,0]' --to-j 4 --degree 2"),
  MODPOLY(
      "Print a classical modular polynomial, whole or at one j-invariant.",
      "--field 'GF(137)' --j 136 --degree 5 --derivatives 2"),
  SINGULAR(
      "List the singular points of a modular polynomial: the multiple edges.",
      "--field 'GF(137)' --degree 5"),
  COUNT("Count the points of a curve over a finite field.", "--field '2^127-1' --curve '[2,3]'"),
  GROUP(
      "Print the group of points: its structure, generators and torsion.",
      "--field 'GF(101)' --curve '[1,0]' --torsion 10"),
  ENDOMORPHISMS(
      "Find the ring of endomorphisms of a curve over a finite field.",
      "--field 'GF(1033)' --j 171"),
  GRAPH(
      "Build an isogeny graph, with one edge for each kernel.",
      "--field 'GF(431)' --supersingular --degree 2 --format html --output graph.html"),
  CURVES("List the names that stand for curves.", "--format json"),
  BATCH("Run a file of jobs, one JSON object a line; - is standard input.", "jobs.jsonl");

  public final String summary;
  public final String key = Words.of(this);
  private final String arguments;

  Command(String summary, String arguments) {
    this.summary = summary;
    this.arguments = arguments;
  }

  public String example() {
    return "crunode " + key + " " + arguments;
  }

  /** Returns the options, in the order of the help. */
  public Set<Option> options() {
    Set<Option> options =
        EnumSet.of(
            Option.FIELD,
            Option.MODULUS,
            Option.FORMAT,
            Option.HEX,
            Option.FULL,
            Option.THREADS,
            Option.OUTPUT,
            Option.STACK_TRACE);
    options.addAll(
        switch (this) {
          case ISOGENIES -> IsogeniesRequest.OPTIONS;
          case FROM_KERNEL -> FromKernelRequest.OPTIONS;
          case MODPOLY -> ModpolyRequest.OPTIONS;
          case SINGULAR -> SingularRequest.OPTIONS;
          case COUNT -> CountRequest.OPTIONS;
          case PATH -> PathRequest.OPTIONS;
          case GROUP -> GroupRequest.OPTIONS;
          case ENDOMORPHISMS -> EndomorphismsRequest.OPTIONS;
          case GRAPH -> GraphRequest.OPTIONS;
          case CURVES -> List.of();
          case BATCH -> List.of(Option.INTERACTIVE);
        });
    return options;
  }

  Request read(Arguments arguments) {
    return switch (this) {
      case ISOGENIES -> IsogeniesRequest.read(arguments);
      case FROM_KERNEL -> FromKernelRequest.read(arguments);
      case MODPOLY -> ModpolyRequest.read(arguments);
      case SINGULAR -> SingularRequest.read(arguments);
      case COUNT -> CountRequest.read(arguments);
      case PATH -> PathRequest.read(arguments);
      case GROUP -> GroupRequest.read(arguments);
      case ENDOMORPHISMS -> EndomorphismsRequest.read(arguments);
      case GRAPH -> GraphRequest.read(arguments);
      case CURVES -> () -> new CurvesResult(Curves.names());
      case BATCH -> throw Failure.invalid("a batch cannot hold another batch");
    };
  }

  List<Format> formats() {
    return Arrays.stream(Format.values())
        .filter(
            format ->
                this == GRAPH || !format.isForGraphs() || (this == PATH && format.isPicture()))
        .toList();
  }
}
