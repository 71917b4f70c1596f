//! Every public item that `tempra-ett-office` was released with.

use tempra_ett_office::*;

use super::prelude::*;

const _: () = {
    fn to_html(this: &Timetable<'_>) { let _: Result<String, tempra::input::InputError> = <Timetable<'_>>::to_html(this); }
    fn to_ics(this: &Timetable<'_>, now: jiff::Timestamp) { let _: Result<String, tempra::input::InputError> = <Timetable<'_>>::to_ics(this, now); }
    fn to_csv(this: &Timetable<'_>) { let _: Result<Vec<u8>, tempra::input::InputError> = <Timetable<'_>>::to_csv(this); }
    fn to_xlsx(this: &Timetable<'_>) { let _: Result<Vec<u8>, tempra::input::InputError> = <Timetable<'_>>::to_xlsx(this); }
    fn new<'a>(instance: &'a tempra_ett::Instance, solution: &'a tempra_ett::Solution) { let _: Timetable<'a> = <Timetable<'a>>::new(instance, solution); }
    fn of_curriculum<'a>(this: Timetable<'a>, name: &str) { let _: Result<Timetable<'a>, tempra::input::InputError> = <Timetable<'a>>::of_curriculum(this, name); }
    fn of_teacher<'a>(this: Timetable<'a>, name: &str) { let _: Result<Timetable<'a>, tempra::input::InputError> = <Timetable<'a>>::of_teacher(this, name); }
    fn of_room<'a>(this: Timetable<'a>, name: &str) { let _: Result<Timetable<'a>, tempra::input::InputError> = <Timetable<'a>>::of_room(this, name); }
};

const _: () = { fn call(instance: &tempra_ett::Instance, path: &Path, warnings: &mut Vec<tempra::input::Mistake>) { let _: Result<tempra_ett::Previous, tempra::input::InputError> = read_previous(instance, path, warnings); } };

const _: () = { fn call(instance: &tempra_ett::Instance, path: &Path, warnings: &mut Vec<tempra::input::Mistake>) { let _: Result<tempra_ett::Solution, tempra::input::InputError> = read_solution(instance, path, warnings); } };

const _: () = {
    fn of(instance: &tempra_ett::Instance) { let _: Result<sheets::Book, tempra::input::InputError> = sheets::Book::of(instance); }
    fn template() { let _: sheets::Book = sheets::Book::template(); }
    fn to_xlsx(this: &sheets::Book) { let _: Result<Vec<u8>, tempra::input::InputError> = sheets::Book::to_xlsx(this); }
    fn to_csv(this: &sheets::Book) { let _: Result<Vec<(String, Vec<u8>)>, tempra::input::InputError> = sheets::Book::to_csv(this); }
    fn traits() where sheets::Book: Send + Sync {}
};

const _: () = { fn call(path: &Path, warnings: &mut Vec<tempra::input::Mistake>) { let _: Result<tempra_ett::Instance, tempra::input::InputError> = sheets::read(path, warnings); } };
