//! Spreadsheets in and timetables out, through the public API.

mod benchmarks;
mod ics;
mod libreoffice;
mod lists;
mod mistakes;
mod page;
mod round_trip;
mod sheets;
mod support;
mod tables;
