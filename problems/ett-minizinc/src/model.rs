//! The text of a model: an encoding, its search, and the data of an instance.

use std::fmt::{self, Display};

use tempra::input::InputError;
use tempra_ett::bound::{Bound, Effort};
use tempra_ett::terms::Terms;
use tempra_ett::{Instance, Solution, validate};

use crate::dzn::commas;
use crate::{Encoding, Options, smart, to_dzn};

const PLAIN: &str = include_str!("../models/plain.mzn");
const SMART: &str = include_str!("../models/smart.mzn");
const FOR_GECODE: &str = include_str!("../models/gecode.mzn");
const FOR_OTHERS: &str = include_str!("../models/standard.mzn");

/// Up to this many events, the search is complete by default.
const SMALL: usize = 20;
/// How many events a restart sets free by default.
const FREED: usize = 4;

/// A MiniZinc model with its data. It displays as one `.mzn` file.
#[derive(Clone, Debug)]
pub struct Model<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) options: Options,
    /// A feasible timetable that the solver has to beat.
    pub(crate) incumbent: Option<Solution>,
    text: String,
}

impl<'a> Model<'a> {
    /// The model of an instance. If `start` is feasible, it admits only cheaper timetables. If it
    /// is not, it is left out: the neighbourhood of such a start may hold no feasible timetable.
    ///
    /// The error names the rules of the instance that the encoding cannot express.
    pub fn new(
        instance: &'a Instance,
        options: &Options,
        start: Option<&Solution>,
    ) -> Result<Self, InputError> {
        let cost = start.map(|start| validate(instance, start).total());
        let to_beat = cost.filter(|cost| cost.hard == 0);
        if start.is_some() && to_beat.is_none() {
            log::warn!("MiniZinc starts afresh, as the given timetable breaks hard rules");
        }
        let mut model = Self {
            instance,
            options: options.clone(),
            incumbent: to_beat.and(start).cloned(),
            text: String::new(),
        };
        let (mut items, data) = match options.encoding {
            Encoding::Plain => (vec![PLAIN.into()], to_dzn(instance)?),
            Encoding::Smart => {
                smart::check(instance)?;
                let globals = if options.is_gecode() { FOR_GECODE } else { FOR_OTHERS };
                let bound = Bound::new(instance, &Effort::quick()).value();
                let items = vec![SMART.into(), globals.into(), model.solve_item()];
                (items, smart::data(&Terms::new(instance), bound))
            }
        };
        items.extend(to_beat.map(|cost| format!("constraint Cost < {};\n", cost.soft)));
        model.text = format!("{}\n% The data.\n\n{data}", items.join("\n"));
        Ok(model)
    }

    /// The same model, with every event fixed to its place in `solution`.
    #[must_use]
    pub fn fixed_to(mut self, solution: &Solution) -> Self {
        let no_room = self.instance.location_count();
        let locations = solution.placements().iter();
        let locations = commas(locations.map(|p| p.location.map_or(no_room, |l| l.index()) + 1));
        let chosen = match self.options.encoding {
            Encoding::Plain => "EventLocation",
            Encoding::Smart => "[NumberInFile[Place[e]] | e in EVENT]",
        };
        let periods = periods(solution);
        self.text += &format!(
            "\nconstraint EventPeriod = {periods};\nconstraint {chosen} = [{locations}];\n"
        );
        self
    }

    /// The percentage of events that a restart keeps, if the search is by large neighbourhoods.
    pub(crate) fn keep(&self) -> Option<usize> {
        let events = self.instance.event_count();
        let by_size = if events <= SMALL { 0 } else { 100 - (100 * FREED).div_ceil(events) };
        let keep = self.options.keep.map_or(by_size, usize::from);
        (self.options.encoding == Encoding::Smart && self.options.is_gecode() && keep > 0)
            .then_some(keep)
    }

    fn solve_item(&self) -> String {
        let Some(keep) = self.keep() else {
            return "solve :: search :: restart_geometric(2.0, 500) minimize Cost;\n".into();
        };
        // Gecode 6.2 keeps (n + 1) / 99 of the variables, and so from 98 on all of them.
        let keep = keep.saturating_sub(2).max(1);
        let (include, start) = match &self.incumbent {
            Some(start) => ("include \"gecode.mzn\";\n", format!(", {}", periods(start))),
            None => ("", String::new()),
        };
        format!(
            "{include}solve :: search :: restart_luby(40)\n  \
             :: relax_and_reconstruct(EventPeriod, {keep}{start})\n  minimize Cost;\n"
        )
    }
}

impl Display for Model<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

fn periods(solution: &Solution) -> String {
    let periods = solution.placements().iter().map(|p| p.period.index() + 1);
    format!("[{}]", commas(periods))
}
