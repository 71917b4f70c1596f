import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** One room to watch in one period. */
@PlanningEntity
public class Duty {
  @PlanningId public Integer id;
  public int period;
  @PlanningVariable public Integer person;

  public Integer person() {
    return person;
  }

  public int period() {
    return period;
  }

  public int day() {
    return period / 3;
  }

  public boolean isInTheMiddle() {
    return period % 3 == 1;
  }

  public boolean isWhileAway() {
    return (131 * person + 31 * period + 7 * person * period) % 97 < 10;
  }
}
