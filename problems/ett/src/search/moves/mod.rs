//! The neighbourhoods. Each only says which events go where.

mod draft;
mod eject;
mod paper;
mod relocate;
mod slide;
mod sweep;

pub use eject::{Eject, Rehouse};
pub use paper::{MoveEvent, MoveEventOrExam};
pub use relocate::{Relocate, Relocating};
pub use slide::{SlideBlock, SlideEvent};
