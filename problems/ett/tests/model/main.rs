//! The format, the rules and the explanations, through the public API.

mod bad_input;
mod bundled;
mod languages;
mod obstacles;
mod properties;
mod published;
mod rules;
mod session;
mod timetables;
