//! A UniTime file, which holds an instance and a timetable.

#![no_main]

use tempra_fuzz::{accepted, brief_job, first_files};
use tempra_unitime_exam::{Instance, Options, explain, obstacles, solve, validate};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [text] = first_files(data);
    let Some(instance) = accepted(Instance::parse(text, Options::default())) else { return };
    obstacles(&instance);
    explain(&instance, instance.assigned());
    if let Some(outcome) = accepted(solve(&instance, &brief_job())) {
        let written =
            Instance::parse(instance.write(&outcome.solution), Options::default()).unwrap();
        let cost = validate(&instance, &outcome.solution);
        assert_eq!(validate(&instance, written.assigned()), cost);
    }
});
