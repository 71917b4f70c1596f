//! A `.ctt` file and a solution.

#![no_main]

use tempra_fuzz::{accepted, brief_job, first_files};
use tempra_itc2007_course::{Instance, Solution, solve, validate};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [instance, solution] = first_files(data);
    let Some(instance) = accepted(Instance::parse(&instance)) else { return };
    instance.features();
    let given = accepted(Solution::parse(&instance, &solution));
    if let Some(outcome) = accepted(solve(&instance, &brief_job(), given.as_ref())) {
        let written = Solution::parse(&instance, &outcome.solution.to_text(&instance)).unwrap();
        assert_eq!(validate(&instance, &written).total(), outcome.cost);
    }
});
