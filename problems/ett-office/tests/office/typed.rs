//! What people type into a session's sheets is used or reported.

use jiff::civil::{date, time};
use tempra::Settings;
use tempra::catalog::Job;
use tempra_ett::format::ConstraintType;
use tempra_ett::{Instance, Language, diagnose, search};
use tempra_ett_office::sheets::{Book, Template};
use tempra_ett_office::{Timetable, read_solution};

use crate::support::*;

fn teachers(instance: &Instance) -> Vec<String> {
    let courses = instance.file().courses.iter();
    courses.map(|course| course.all_teachers().collect::<Vec<_>>().join("|")).collect()
}

fn with_teachers(cells: &[&str]) -> Folder {
    let rows = cells.iter().enumerate().map(|(at, cell)| format!("C{at},\"{cell}\"\n"));
    june(&format!("Course,Teacher\n{}", rows.collect::<String>()))
}

#[test]
fn the_other_rows_tell_one_teacher_from_two() {
    // The cells, the teachers of the first, and words of the warning.
    let cases: [(&[&str], &str, &str); 11] = [
        (&["T1, T2", "T2"], "T1|T2", ""),
        (&["Rossi; Bianchi"], "Rossi|Bianchi", ""),
        (&["Rossi / Bianchi"], "Rossi|Bianchi", ""),
        (&["Rossi\nBianchi"], "Rossi|Bianchi", ""),
        (&["Rossi e Bianchi", "Rossi", "Bianchi"], "Rossi|Bianchi", ""),
        (&["Rossi, Mario", "Bianchi, Anna"], "Rossi, Mario", ""),
        (&["Rossi, Mario; Bianchi, Anna", "Rossi, Mario"], "Rossi, Mario|Bianchi, Anna", ""),
        (&["Maria E. Rossi"], "Maria E. Rossi", ""),
        (&["Rossi, Bianchi", "Bianchi, Verdi"], "Rossi|Bianchi", "may name one"),
        (&["De Luca, Anna Maria"], "De Luca, Anna Maria", "may name several"),
        (&["da definire", "Rossi"], "", "1 course has no teacher: row 2"),
    ];
    for (cells, first, warning) in cases {
        let (instance, warnings) = read_warned(with_teachers(cells).path());
        assert_eq!(
            (&*teachers(&instance)[0], warnings.is_empty()),
            (first, warning.is_empty()),
            "{warnings}"
        );
        assert_has(&warnings, &[warning]);
    }
}

#[test]
fn a_list_of_teachers_settles_who_is_meant() {
    let folder = with_teachers(&["Rossi, Mario, Bianchi, Anna", "Neri, Verdi"]);
    let folder =
        folder.with("teachers.csv", "Teacher\n\"Rossi, Mario\"\n\"Bianchi, Anna\"\nNeri\nVerdi");
    assert_eq!(teachers(&folder.instance()), ["Rossi, Mario|Bianchi, Anna", "Neri|Verdi"]);
}

#[test]
fn a_rule_may_name_several_teachers() {
    let folder = with_teachers(&["T1, T2", "T2"])
        .with(
            "constraints.csv",
            "For,Name,Level,Date,Slots\nTeacher,\"T1, T2\",Forbidden,2026-06-15,1",
        )
        .with("limits.csv", "For,Name,Rule,Strength,Max exams\nTeacher,T1; T2,Day limit,Hard,1");
    let instance = folder.instance();
    let named: Vec<_> = instance.file().constraints.iter().flat_map(|c| &c.teacher).collect();
    assert_eq!(named, ["T1", "T2", "T1", "T2"]);
}

#[test]
fn what_is_not_used_is_warned_of() {
    let above = june("C0,T0,Oral\nCourse,Teacher,Exam type\nC1,T1,Oral");
    assert_has(&above.warnings(), &["above the header, and not read: row 1"]);
    let no_rooms = june("Course,Exam type,Room for oral\nC1,scritto e orale,VERO");
    assert_has(&no_rooms.warnings(), &["no Room for oral"]);
}

#[test]
fn a_name_is_one_thing_in_every_sheet() {
    let folder = june(
        "Course,Teacher,Large rooms\nStoria dell'arte,D'Angelo,1\nFisica - A,d’ angelo,",
    )
    .with("rooms.csv", "Room,Size\nAula è,Large")
    .with("curricula.csv", "Curriculum,Course,Role\nY1,STORIA DELL’ARTE,Primary")
    .with("constraints.csv", "For,Name,Level,Date\nTeacher,D`ANGELO,Forbidden,2026-06-16")
    .with("pins.csv", "Course,Room\nstoria dell´arte,aula e\u{300}")
    .with(
        "pairs.csv",
        "Rule,Strength,First course,Second course\nSame day,Hard,Fisica – A,Storia dell'arte",
    );
    let (instance, warnings) = read_warned(folder.path());
    assert_eq!(
        (&*instance.file().teachers, instance.file().constraints.len()),
        (&["D'Angelo".to_owned()][..], 4)
    );
    assert_has(&warnings, &["\"d’ angelo\" is read as \"D'Angelo\""]);
}

#[test]
fn teachers_that_differ_in_accents_or_order_are_warned_of() {
    for pair in [["Nicolò Neri", "Nicolo' Neri"], ["Mario Rossi", "Rossi Mario"]] {
        assert_has(&with_teachers(&pair).warnings(), &["row 3", "count as two names"]);
    }
}

#[test]
fn headings_and_totals_are_skipped_with_a_warning() {
    let courses = "Course;Teacher;Exams\nPRIMO ANNO;;\nC01;T1;2\nTotale primo anno;;2\nC02;;\n\
                   Total Quality;T2;1\nTotale;;3";
    let folder = june(courses).with("rooms.csv", "Room,Seats\nBuilding A\nR1,10\nTotal seats,10");
    let (instance, warnings) = read_warned(folder.path());
    assert_eq!(
        (course_names(&instance), instance.location_count()),
        (vec!["C01", "C02", "Total Quality"], 1)
    );
    assert_has(
        &warnings,
        &["row 2 (\"PRIMO ANNO\")", "2 rows are taken for a total", "Building A"],
    );
}

#[test]
fn an_unfinished_row_is_no_heading() {
    let folder = || june("Course\nC01");
    let constraints = "For,Name,Level,Date\nEveryone,,Forbidden,2026-06-15\nTeacher";
    assert_has(&folder().with("constraints.csv", constraints).error(), &["row 3"]);
    assert_has(&folder().with("pins.csv", "Course,Date\nC01,2026-06-15\nC01").error(), &["row 3"]);
    assert_has(&folder().edit("calendar.csv", "Fri", "Fri\n31 June 2026").error(), &["row 3"]);
}

#[test]
fn one_date_settles_the_order_of_all() {
    let days = |rows| june("Course\nC").with("calendar.csv", rows);
    let first = |rows| days(rows).instance().calendar().unwrap().days[0];
    assert_eq!(first("Date\n03/06/2026\n26/06/2026"), date(2026, 6, 3));
    assert_eq!(first("Date,Until\n06/03/2026,06/26/2026"), date(2026, 6, 3));
    assert_has(&days("Date\n03/06/2026\n26/06/2026\n06/27/2026").error(), &["row 2", "ambiguous"]);
}

#[test]
fn an_italian_session_is_read() {
    let folder = Folder::new()
        .with(
            "Calendario.csv",
            "Data;Fino al;Giorni della settimana\nlun 15 giu 2026;26 giugno 2026;lun-ven",
        )
        .with("orari.csv", "Inizio;Fine\n9,30;12,30\nore 15;ore 18")
        .with("aule.csv", "Aula;Dimensione\nA;grande")
        .with(
            "insegnamenti.csv",
            b"Insegnamento;Docente;Tipo esame;Appelli;Aula per orale;Distanza min appelli\n\
               C1;T1;scritto;2;;14 giorni\nC2;T2;orale;;FALSO\nC3;T3;scritto e orale;;s\xec",
        )
        .with("vincoli.csv", "Per;Nome;Livello;Data;Orari\nDocente;T1;Vietato;mar 16 giu 2026;9,30")
        .with("impostazioni.csv", "Impostazione;Valore\nLingua;italiano\nAule condivise;no");
    let instance = folder.instance();
    let (file, calendar) = (instance.file(), instance.calendar().unwrap());
    assert_eq!((instance.event_count(), calendar.days.len()), (5, 10));
    assert_eq!(
        (calendar.slots[0].start, calendar.slots[1].end),
        (time(9, 30, 0, 0), time(18, 0, 0, 0))
    );
    assert_eq!(
        (file.courses[0].minimum_days_between_exams, file.constraints[0].period),
        (Some(14), Some(2))
    );
    assert_eq!((instance.language().code(), file.share_rooms), ("it", Some(false)));

    let solution = random(&instance, 1);
    let table = Timetable::new(&instance, &solution).to_csv().unwrap();
    assert_has(
        &String::from_utf8_lossy(&table),
        &["Insegnamento,Appello,Prova,Data,Inizio", ",Orale,"],
    );
    assert_eq!(
        read_solution(&instance, &folder.write("t.csv", table), &mut Vec::new()),
        Ok(solution)
    );
}

#[test]
fn a_misspelt_italian_column_is_not_passed_over() {
    assert_has(&june("Insegnamento,Apelli\nC,2").error(), &["did you mean \"Appelli\"?"]);
}

#[test]
fn each_template_is_the_same_session_in_every_language() {
    for template in [Template::curricula(), Template::students()] {
        let english = Folder::of(&template.book()).instance();
        for language in Language::all() {
            let book = template.clone().language(language).identity("June").book();
            let folder = Folder::of(&book);
            let instance = folder.instance();
            assert_eq!(
                (instance.language(), instance.file().identity.as_deref()),
                (language, Some("June"))
            );
            assert_same_costs(&english, &instance);
            assert_eq!(
                read(&folder.write("a.xlsx", book.to_xlsx().unwrap())).file(),
                instance.file()
            );
            assert_eq!(
                content(&Folder::of(&Book::of(&instance).unwrap()).instance()),
                content(&instance)
            );
        }
    }
}

#[test]
fn each_template_can_be_solved() {
    for template in [Template::curricula(), Template::students()] {
        let instance = Folder::of(&template.book()).instance();
        assert_eq!(diagnose(&instance), []);
        let outcome = search::solve(&instance, &Job::new(Settings::iterations(50_000)), None);
        assert_eq!(outcome.unwrap().cost.hard, 0);
    }
}

#[test]
fn a_pin_may_give_a_date_alone_and_a_joint_exam_is_one_row() {
    let folder = june("Course,Teacher,Large rooms\nC1,T,1\nC2,T,1")
        .with("rooms.csv", "Room,Size\nR,Large")
        .with("pins.csv", "Course,Date\nC1,2026-06-17\nC2,2026-06-17 14:30")
        .with("pairs.csv", "Rule,Strength,First course,Second course\nMutuazione,Hard,C1,C2");
    let instance = folder.instance();
    let found: Vec<_> =
        instance.file().constraints.iter().map(|c| (c.kind, c.day, c.period)).collect();
    use ConstraintType::*;
    assert_eq!(
        found,
        [
            (Pin, Some(2), None),
            (Pin, None, Some(5)),
            (SameTime, None, None),
            (SameLocation, None, None)
        ]
    );
}

#[test]
fn days_may_have_their_own_slots() {
    let slots =
        "Start,End,Weekdays,Date\n14:30,17:30,Mon-Thu,\n09:00,12:00,,\n10:00,11:00,,2026-06-16";
    let folder = june("Course\nC").with("slots.csv", slots);
    let folder = folder.with(
        "constraints.csv",
        "For,Level,Date,Until,Slots\nEveryone,Undesired,2026-06-15,2026-06-17,09:00",
    );
    let instance = folder.instance();
    let starts = |day| {
        Vec::from_iter(
            instance.calendar().unwrap().slots_on(day).iter().map(|slot| slot.start.hour()),
        )
    };
    assert_eq!([0, 1, 4].map(starts), [vec![9, 14], vec![10, 14], vec![9]]);
    assert_eq!(Vec::from_iter(instance.file().constraints.iter().filter_map(|c| c.period)), [0, 4]);
}
