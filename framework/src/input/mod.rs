//! What every reader of problem files needs: text in any common encoding, and errors that name
//! the place, the cause and a remedy.

mod error;
mod lines;
mod text;

pub use error::{InputError, Mistake, nearest};
pub use lines::{Line, Lines, quoted};
pub use text::{decode, read_bytes, read_text};
