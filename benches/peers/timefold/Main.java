import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.File;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.slf4j.LoggerFactory;

/**
 * Usage: {@code Main CONFIG SECONDS SEED}. Prints one line: the moves evaluated, the seconds, the
 * hard and soft cost, and the person on each duty. Without a whole roster it ends after two.
 */
public class Main {
  /** A run before the measured one, in which the virtual machine compiles the solver. */
  private static final Duration WARM_UP = Duration.ofSeconds(5);

  /** Solves twice, and prints the second result. */
  public static void main(String[] args) throws InterruptedException, ExecutionException {
    ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
    solve(args, WARM_UP);
    System.out.println(solve(args, Duration.ofMillis((long) (1e3 * Double.parseDouble(args[1])))));
  }

  private static String solve(String[] args, Duration limit)
      throws InterruptedException, ExecutionException {
    SolverConfig config =
        SolverConfig.createFromXmlFile(new File(args[0]))
            .withSolutionClass(Roster.class)
            .withEntityClasses(Duty.class)
            .withConstraintProviderClass(Rules.class)
            .withRandomSeed(Long.parseLong(args[2]))
            .withTerminationSpentLimit(limit);
    try (SolverManager<Roster, Integer> manager = SolverManager.create(config)) {
      SolverJob<Roster, Integer> job = manager.solve(0, Roster.empty());
      Roster best = job.getFinalBestSolution();
      StringBuilder line = new StringBuilder().append(job.getMoveEvaluationCount());
      line.append(' ').append(job.getSolvingDuration().toMillis() / 1e3);
      if (best.duties.stream().allMatch(duty -> duty.person != null)) {
        line.append(' ').append(-best.score.hardScore());
        line.append(' ').append(-best.score.softScore());
        best.duties.forEach(duty -> line.append(' ').append(duty.person));
      }
      return line.toString();
    }
  }
}
