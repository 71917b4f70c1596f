//! An examination session and a timetable, in JSON.

#![no_main]

use tempra_ett::{Instance, Previous, Solution, diagnose, explain, search, validate};
use tempra_fuzz::{accepted, brief_job, first_files};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [instance, solution] = first_files(data);
    let Some(instance) = accepted(Instance::from_json(&instance)) else { return };
    let again = Instance::from_json(&instance.file().to_json()).unwrap();
    diagnose(&instance);
    accepted(Previous::from_json(&instance, &solution));
    let given = accepted(Solution::from_json(&instance, &solution));
    if let Some(given) = &given {
        explain(&instance, given);
        assert_eq!(validate(&again, given), validate(&instance, given));
    }
    if let Some(outcome) = accepted(search::solve(&instance, &brief_job(), given.as_ref())) {
        let written = Solution::from_json(&instance, &outcome.solution.to_json(&instance)).unwrap();
        assert_eq!(validate(&instance, &written).total(), outcome.cost);
    }
});
