package org.crunode.jobs.internal.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.crunode.count.PointCount;
import org.crunode.count.Screening;
import org.crunode.jobs.internal.io.Lines;
import org.crunode.jobs.internal.print.Script;
import org.crunode.jobs.internal.print.Style;

/** What is known of the order of a curve. */
record CountResult(
    CountRequest request,
    Optional<PointCount> count,
    Optional<Boolean> supersingular,
    Optional<Screening> screening)
    implements Result {

  private Map<String, Object> facts(Style style) {
    Map<String, Object> facts = new LinkedHashMap<>();
    count.ifPresent(
        known -> {
          facts.put("order", style.of(known.order()));
          facts.put("trace", style.of(known.trace()));
          facts.put("twist-order", style.of(known.twistOrder()));
        });
    supersingular.ifPresent(value -> facts.put("supersingular", value));
    screening.ifPresent(
        verdict -> {
          facts.put("rejected", verdict.cofactor().isEmpty());
          verdict.cofactor().ifPresent(cofactor -> facts.put("cofactor", cofactor));
          verdict.twistCofactor().ifPresent(cofactor -> facts.put("twist-cofactor", cofactor));
          if (count.isEmpty()) {
            facts.put("divisor", style.of(verdict.knownDivisor()));
          }
          if (count.isEmpty() && request.twist()) {
            facts.put("twist-divisor", style.of(verdict.knownTwistDivisor()));
          }
        });
    return facts;
  }

  @Override
  public Map<String, Object> json(Style style) {
    Map<String, Object> json = style.json(request.curve());
    json.putAll(facts(style));
    return json;
  }

  @Override
  public void text(Style style, Lines out) {
    style.heading(request.curve(), out);
    facts(style).forEach(out::entry);
    screening.map(this::verdict).ifPresent(out::add);
  }

  private String verdict(Screening verdict) {
    String claim =
        (request.twist() ? "the order and the twist's are " : "the order is ")
            + (verdict.cofactor().isEmpty() ? "not " : "")
            + (request.twist() ? "both " : "")
            + "a prime times at most "
            + request.maxCofactor().orElseThrow();
    return count.isPresent()
        ? claim
        : "stopped early: "
            + claim
            + ", since "
            + verdict.knownDivisor()
            + (request.twist()
                ? " and " + verdict.knownTwistDivisor() + " divide them"
                : " divides it");
  }

  @Override
  public void script(Script out, Style style) {
    out.domain(request.curve());
    out.facts(facts(style));
  }
}
