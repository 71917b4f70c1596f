//! The neighbourhoods. Each only says which events go where.

mod draft;
mod eject;
mod glide;
mod paper;
mod relocate;
mod reseat;
mod slide;
mod sweep;

pub use eject::{Eject, Rehouse};
pub use glide::{Glide, Trade};
pub use paper::{MoveEvent, MoveEventOrExam};
pub use relocate::{Relocate, Relocating};
pub use reseat::Reseat;
pub use slide::{SlideBlock, SlideEvent};
