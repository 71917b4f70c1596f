import static ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore.ofSoft;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.count;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** The rules as constraint streams: filters first, indexed joins, and counts in place of pairs. */
public class Rules implements ConstraintProvider {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    var duties = factory.forEach(Duty.class);
    return new Constraint[] {
      duties
          .groupBy(Duty::person, Duty::period, count())
          .filter((person, period, n) -> n > 1)
          .penalize(ONE_HARD, (person, period, n) -> n * (n - 1) / 2)
          .asConstraint("clash"),
      duties.filter(Duty::isWhileAway).penalize(ONE_HARD).asConstraint("away"),
      duties
          .groupBy(Duty::person, count())
          .penalize(ONE_SOFT, (person, n) -> n * n)
          .asConstraint("load"),
      duties
          .filter(Duty::isInTheMiddle)
          .join(duties.filter(duty -> !duty.isInTheMiddle()), equal(Duty::person), equal(Duty::day))
          .penalize(ofSoft(2))
          .asConstraint("adjacent"),
      duties.groupBy(Duty::person, Duty::day).penalize(ofSoft(3)).asConstraint("days"),
    };
  }
}
