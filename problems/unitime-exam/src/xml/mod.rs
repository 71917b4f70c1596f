//! XML as this format needs it: checked once, with every element's place in the text kept.

mod element;
mod encoding;
mod tree;

pub(crate) use element::Element;
pub(crate) use encoding::{declared_encoding, read_text};
pub(crate) use tree::Tree;
