//! Tables in workbooks and CSV files, read as people save them. This module knows nothing of
//! examinations.
//!
//! A file holds [`Sheet`]s, which are bare grids. A [`Layout`] says which columns to expect, and
//! finding them in a sheet gives a [`Table`], whose cells know their [`Place`].

mod cell;
pub mod csv;
pub mod dates;
mod header;
mod known_days;
mod layout;
mod messages;
pub mod names;
mod open;
mod origins;
mod place;
mod quantities;
mod rows;
mod sheet;
mod survey;
pub mod times;
pub mod words;
pub mod workbook;
pub mod xlsx;

pub use cell::{Cell, Words};
pub use header::{Titles, no_column};
pub use layout::{Cells, Column, Filled, Kind, Layout};
pub use messages::{Tally, check, unknown, unwritable};
pub use open::open;
pub use origins::Origins;
pub use place::Place;
pub use quantities::Gap;
pub use rows::{Row, Table};
pub use sheet::Sheet;
