import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Who has which duty. */
@PlanningSolution
public class Roster {
  @ValueRangeProvider public List<Integer> people;
  @PlanningEntityCollectionProperty public List<Duty> duties;
  @PlanningScore public HardSoftScore score;

  static Roster empty() {
    Roster roster = new Roster();
    roster.people = IntStream.range(0, 60).boxed().toList();
    roster.duties = new ArrayList<>();
    for (int id = 0; id < 1200; id++) {
      Duty duty = new Duty();
      duty.id = id;
      duty.period = id / 20;
      roster.duties.add(duty);
    }
    return roster;
  }
}
