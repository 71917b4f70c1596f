//! Thesis defences, declared: the whole program of the tutorial.
//!
//! `cargo run --release --example defences -- solve examples/data/june.txt`

use std::collections::BTreeMap;
use std::path::Path;
use std::process::ExitCode;

use tempra::input::{Lines, Mistake, quoted, read_text};
use tempra::model::{Assignment, Model, ModelError, pairs_within};
use tempra_app::{Input, Problem, Result, Solver};

/// The slots of a day. Period `t` is slot `t % SLOTS` of day `t / SLOTS`.
const SLOTS: usize = 6;

#[derive(Default)]
struct Session {
    days: usize,
    rooms: usize,
    candidates: Vec<String>,
    examiners: Vec<String>,
    /// The examiners of each candidate.
    panels: Vec<Vec<usize>>,
    /// The candidates of each examiner.
    duties: Vec<Vec<usize>>,
}

/// A variable is a candidate, and its value the period of the defence.
fn declare(session: &Session) -> Result<Model<'_>, ModelError> {
    let Session { days, rooms, candidates, examiners, panels, duties } = session;
    let mut model = Model::declare(candidates.len(), |_| 0..days * SLOTS);
    model.rooms("room", |_| 0..*rooms);
    model.named(|c, t| format!("{} (day {}, slot {})", candidates[c], t / SLOTS, t % SLOTS));

    model.hard("clash").pairs(pairs_within(duties), |a, b| a == b);
    model.soft("late").weight(2).each(|_, t| t % SLOTS == SLOTS - 1);

    let size = (examiners.len(), *days);
    let at_work = |c: usize, t| panels[c].iter().map(move |&examiner| (examiner, t / SLOTS));
    let tiring = model.hard("tiring").count(size, at_work, |_, defences| (defences - 4).max(0));
    tiring.about(|(examiner, day)| format!("{} on day {day}", examiners[examiner]));
    let trips = model.soft("trips").weight(5).distinct(size, at_work, |_, days| (days - 1).max(0));
    trips.about(|examiner| examiners[examiner].clone());

    // A line is one examiner's day, and each block of defences after the first means a wait.
    let sits = move |c, t| at_work(c, t).map(move |(e, day)| (e * size.1 + day, t % SLOTS));
    let blocks = |_, taken: u64| (taken & !(taken << 1)).count_ones().saturating_sub(1);
    let waits = model.soft("waits").pattern((size.0 * size.1, SLOTS), sits, blocks);
    waits.about(move |line| format!("{} on day {}", examiners[line / size.1], line % size.1));

    model.build()
}

fn parse(text: &str) -> Result<Session, Mistake> {
    let (mut lines, mut session) = (Lines::new(text), Session::default());
    let mut first = lines.require("the numbers of days and rooms")?;
    session.days = first.number("the number of days", 1..=365)?;
    session.rooms = first.number("the number of rooms", 1..=100)?;
    first.end()?;
    let mut numbers = BTreeMap::new();
    for (candidate, mut line) in lines.enumerate() {
        session.candidates.push(line.word("the candidate")?.into());
        let mut panel = Vec::new();
        while panel.is_empty() || !line.is_done() {
            let name = line.word("an examiner")?;
            let examiner = *numbers.entry(name).or_insert_with(|| {
                session.examiners.push(name.into());
                session.duties.push(Vec::new());
                session.examiners.len() - 1
            });
            if panel.contains(&examiner) {
                return Err(line.mistake(format!("{} is on this panel twice", quoted(name))));
            }
            panel.push(examiner);
            session.duties[examiner].push(candidate);
        }
        session.panels.push(panel);
    }
    Ok(session)
}

impl Problem for Session {
    type Solution = Assignment;
    const NAME: &str = "defences";
    const NEVER_NEGATIVE: bool = true;

    fn read(input: &Input) -> Result<Self> {
        Ok(parse(&input.text()?)?)
    }

    fn solver(&self) -> Result<impl Solver<Solution = Assignment>> {
        Ok(declare(self)?)
    }

    fn read_solution(&self, path: &Path) -> Result<Assignment> {
        let text = read_text(path)?;
        let (mut lines, mut places) = (Lines::new(&text), Vec::new());
        for name in &self.candidates {
            let mut line = lines.require(name)?;
            if line.word("the candidate")? != name {
                return Err(line.mistake(format!("expected {}", quoted(name))).into());
            }
            let period = line.index("the period", self.days * SLOTS)?;
            places.push(Some((period, line.index("the room", self.rooms)?)));
            line.end()?;
        }
        match lines.next() {
            Some(line) => Err(line.mistake("all candidates are placed already").into()),
            None => Ok(places.into_iter().collect()),
        }
    }

    fn write_solution(&self, plan: &Assignment, _: &Path) -> Result<Vec<u8>> {
        let places = self.candidates.iter().zip(plan.with_rooms().flatten());
        let lines = places.map(|(name, (period, room))| format!("{name} {period} {room}\n"));
        Ok(lines.collect::<String>().into())
    }
}

fn main() -> ExitCode {
    tempra_app::main::<Session>()
}

#[test]
fn a_plan_is_solved_explained_and_repaired() -> Result<()> {
    use tempra::{HardSoft, Settings, catalog::Job};

    let session = parse(include_str!("data/june.txt"))?;
    let mut model = declare(&session)?;
    let job = Job::new(Settings::iterations(100_000).with_threads(2));
    let plan = model.solve(&job)?.solution;
    for violation in model.explain(&plan)? {
        println!("{}, {}: {violation}", violation.rule, violation.cost);
    }

    // The first candidate must have period 0 and room 0. The others should stay where they are.
    let pins = (0..model.variables()).map(|c| (c == 0).then_some((0, 0))).collect();
    model.pin(&pins)?;
    model.charge_leaving("moved", &plan, 20)?;
    model.start_from(&plan)?;
    let repaired = model.solve(&job)?.solution;

    let costs = model.validate(&repaired)?;
    assert_eq!((repaired.value(0), costs.total().hard), (Some(0), 0));
    assert!(costs.get("moved") <= Some(HardSoft::penalty(4 * 20)));
    Ok(())
}
