//! Spreadsheets in and timetables out, through the public API.

mod benchmarks;
mod cells;
mod exports;
mod ics;
mod libreoffice;
mod lists;
mod mistakes;
mod own_timetables;
mod page;
mod round_trip;
mod sheets;
mod support;
mod tables;
mod typed;
