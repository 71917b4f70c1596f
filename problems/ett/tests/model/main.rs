//! The format, the rules and the explanations, through the public API.

mod properties;
mod published;
