//! An instance as a workbook, or as a folder with a CSV file for each sheet.
//!
//! Each sheet has one module, which holds its columns, its reader and its writer.

mod book;
mod bookings;
mod calendar;
mod columns;
mod constraints;
mod courses;
mod curricula;
mod draft;
mod enrolments;
mod forms;
mod invigilators;
mod limits;
mod pairs;
mod pins;
mod read;
mod rooms;
mod settings;
mod slots;
mod sources;
mod spellings;
mod students;
mod teachers;
mod template;
mod when;

pub use book::Book;
pub use read::read;
pub use template::Template;

pub(crate) use bookings::{LAYOUT as BOOKINGS, read_row as read_booking};
pub(crate) use columns::{COURSE, DATE, EXAM, PART, PARTS, PERIOD, START, read_exam};
pub(crate) use courses::TYPES;
pub(crate) use rooms::RoomLists;
pub(crate) use teachers::names_teachers;
pub(crate) use when::{Moment, write_start};
