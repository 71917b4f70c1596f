//! An examination session as MiniZinc data.

#![no_main]

use tempra_ett_minizinc::{from_dzn, to_dzn};
use tempra_fuzz::{accepted, first_files};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [text] = first_files(data);
    let Some(instance) = accepted(from_dzn(&text)) else { return };
    if let Some(written) = accepted(to_dzn(&instance)) {
        assert_eq!(from_dzn(&written).unwrap().event_count(), instance.event_count());
    }
});
