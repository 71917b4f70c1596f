//! Spreadsheets, calendars and web pages for Tempra's examination timetabling.
//!
//! - [`sheets`] reads and writes an instance as a workbook or as a folder of CSV files.
//! - [`Timetable`] writes a solution as CSV, a workbook, an iCalendar file or a web page.
//!   It also gives each [`List`] of an office: seating, clashes, changes and duties.
//! - [`Duties`] assigns the invigilators.
//! - [`read_solution`] and [`read_previous`] read such a CSV file or workbook back.
//!
//! Readers take a list to which they add warnings, such as for a column that they do not know.
//!
//! ```no_run
//! use std::path::Path;
//! use tempra_ett_office::{Timetable, read_solution, sheets};
//!
//! let mut warnings = Vec::new();
//! let instance = sheets::read(Path::new("session.xlsx"), &mut warnings)?;
//! let solution = read_solution(&instance, Path::new("timetable.csv"), &mut warnings)?;
//! let page = Timetable::new(&instance, &solution).to_html()?;
//! std::fs::write("timetable.html", page)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attendance;
mod duties;
mod lists;
mod page;
pub mod sheets;
mod table;
mod timetable;

pub use duties::Duties;
pub use lists::List;
pub use timetable::{Timetable, read_bookings, read_previous, read_solution};
