//! The number of periods, a `.crs` file, a `.stu` file and a solution.

#![no_main]

use tempra_fuzz::{accepted, brief_job, first_files};
use tempra_toronto::{Instance, Solution, solve, validate};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [periods, crs, stu, solution] = first_files(data);
    let Ok(periods) = periods.trim().parse() else { return };
    let Some(instance) = accepted(Instance::parse(&crs, &stu, periods)) else { return };
    instance.features();
    let given = accepted(Solution::parse(&instance, &solution));
    if let Some(outcome) = accepted(solve(&instance, &brief_job(), given.as_ref())) {
        let written = Solution::parse(&instance, &outcome.solution.to_text(&instance)).unwrap();
        assert_eq!(validate(&instance, &written).total(), outcome.cost);
    }
});
