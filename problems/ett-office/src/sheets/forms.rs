//! Every kind of sheet.

use super::draft::Form;
use super::{
    bookings, calendar, constraints, courses, curricula, enrolments, invigilators, limits, pairs,
    pins, rooms, settings, slots, students, teachers,
};

/// In the order of the workbook.
pub const FORMS: [&Form; 15] = [
    &settings::FORM,
    &calendar::FORM,
    &slots::FORM,
    &teachers::FORM,
    &rooms::FORM,
    &courses::FORM,
    &curricula::FORM,
    &enrolments::FORM,
    &students::FORM,
    &invigilators::FORM,
    &constraints::FORM,
    &pins::FORM,
    &pairs::FORM,
    &limits::FORM,
    &bookings::FORM,
];

/// The sheets that few sessions have. An office may use these names for lists of its own.
pub const RARE: [&str; 3] = ["Students", "Invigilators", "Bookings"];
