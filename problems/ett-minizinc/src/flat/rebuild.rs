//! From the flat form back to an instance, in which every cell is a constraint of its own.

use std::ops::Range;

use tempra::input::Mistake;
use tempra_ett::format::{
    Constraint, ConstraintType, Course, EventSelector, ExamType, InstanceFile, RoomRequest,
    RoomType, Weights, WrittenOralSpecs,
};

use super::rooms::{Rooms, room_name};
use super::{FORBIDDEN, Flat, cell, rule};

impl Flat {
    pub(super) fn rebuild(&self) -> Result<InstanceFile, Mistake> {
        let rooms = Rooms::of(self)?;
        let needs = (0..self.events()).map(|event| rooms.need(self, event));
        let needs = needs.collect::<Result<Vec<_>, _>>()?;
        let mut file = InstanceFile::default();
        (file.periods, file.slots_per_day) = (self.periods, 1);
        file.rooms = rooms.entries();
        let mut events = Vec::new();
        while events.len() < self.events() {
            let mut course = self.course(self.chain_from(events.len()), &needs);
            course.name = format!("C{}", file.courses.len() + 1);
            course.teacher = format!("T{}", file.courses.len() + 1);
            for exam in 0..course.number_of_exams {
                let select = |&part| EventSelector::new(&course.name, Some(exam), Some(part));
                events.extend(course.exam_type.parts().iter().map(select));
            }
            file.teachers.push(course.teacher.clone());
            file.courses.push(course);
        }
        file.constraints = self.period_constraints(&events);
        file.constraints.extend(rooms.constraints(self)?);
        for (event, selector) in events.iter().enumerate() {
            let fits = |&l: &usize| needs[event] == if rooms.is_single(l) { 1 } else { 2 };
            for location in (0..rooms.count()).filter(fits) {
                let cost = self.event_room[[event, location]];
                file.constraints.extend(on_event(ConstraintType::EventRoom, cost, selector).map(
                    |mut constraint| {
                        constraint.room = Some(room_name(location));
                        constraint
                    },
                ));
            }
            for other in event + 1..self.events() {
                self.relate([event, other], &events, &mut file.constraints)?;
            }
        }
        Ok(file)
    }

    /// The events from `start` on that all precede one another, as those of a course do.
    fn chain_from(&self, start: usize) -> Range<usize> {
        let precedes = |pair| self.precedence[pair] == 1 && self.conflicts[pair] == FORBIDDEN;
        let joins = |&event: &usize| (start..event).all(|earlier| precedes([earlier, event]));
        start..start + (start..self.events()).take_while(joins).count()
    }

    /// A course for as many events of a chain as can form one. Searches move those together.
    fn course(&self, chain: Range<usize>, needs: &[usize]) -> Course {
        let (first, needs) = (chain.start, &needs[chain]);
        let mut course = Course::default();
        let request = RoomRequest::new(needs[0], RoomType::Small);
        course.rooms_requested = Vec::from_iter((needs[0] > 0).then_some(request));
        let like_parts =
            || self.distance_weight[[first, first + 1]] == Weights::default().written_oral_distance;
        if needs.get(1).is_some_and(|&oral| oral < 2 && (oral != needs[0] || like_parts())) {
            let mut specs = WrittenOralSpecs::default();
            specs.room_for_oral = needs[1] == 1;
            course.written_oral_specs = Some(specs);
            course.exam_type = ExamType::WrittenAndOral;
        }
        let parts = course.exam_type.parts().len();
        let exams = needs.chunks_exact(parts);
        course.number_of_exams = exams.take_while(|exam| *exam == &needs[..parts]).count();
        course
    }

    /// What all events share is stated once.
    fn period_constraints(&self, events: &[EventSelector]) -> Vec<Constraint> {
        let mut constraints = Vec::new();
        for period in 0..self.periods {
            let costs: Vec<_> = self.event_period.rows().map(|row| row[period]).collect();
            let before = constraints.len();
            match costs[..] {
                [cost, ..] if cost != 0 && costs.iter().all(|&other| other == cost) => {
                    constraints.push(rule(ConstraintType::Period, cost));
                }
                _ => constraints.extend((events.iter().zip(costs)).filter_map(|(event, cost)| {
                    on_event(ConstraintType::EventPeriod, cost, event)
                })),
            }
            (constraints[before..].iter_mut()).for_each(|new| new.period = Some(period));
        }
        constraints
    }

    /// Adds the constraints between two events, the earlier one first.
    fn relate(
        &self,
        pair: [usize; 2],
        events: &[EventSelector],
        constraints: &mut Vec<Constraint>,
    ) -> Result<(), Mistake> {
        let reversed = [pair[1], pair[0]];
        let between = |kind, cost, [first, second]: [usize; 2]| {
            let mut constraint = rule(kind, cost);
            constraint.first = Some(Box::new(events[first].clone()));
            constraint.second = Some(Box::new(events[second].clone()));
            constraint
        };
        let conflict = self.conflicts[pair];
        if ![0, conflict].contains(&self.conflicts[reversed]) {
            let cause = format!("this differs from {}", cell("Conflicts", pair));
            let mistake = Mistake::new(cause).at(cell("Conflicts", reversed));
            return Err(mistake.help("make the matrix symmetric"));
        }
        let in_one_course = events[pair[0]].course == events[pair[1]].course;
        if conflict != 0 && !in_one_course {
            constraints.push(between(ConstraintType::Overlap, conflict, pair));
        }
        for order in [pair, reversed] {
            if self.precedence[order] == 1 && !(in_one_course && order == pair) {
                let mut constraint = between(ConstraintType::Distance, FORBIDDEN, order);
                (constraint.directed, constraint.min_distance) = (true, Some(1));
                constraints.push(constraint);
            }
        }
        let least = Some(self.min_distance[pair] as usize).filter(|&least| least > 0);
        let most =
            usize::try_from(self.max_distance[pair]).ok().filter(|&most| most < self.periods);
        // One constraint refuses limits that contradict each other, but two simply add up.
        let limits = match least.zip(most).is_some_and(|(least, most)| least > most) {
            true => [(least, None), (None, most)],
            false => [(least, most), (None, None)],
        };
        let weight = self.distance_weight[pair];
        for limits in limits.into_iter().filter(|&limits| weight > 0 && limits != (None, None)) {
            let mut constraint = between(ConstraintType::Distance, weight, pair);
            (constraint.min_distance, constraint.max_distance) = limits;
            constraint.directed = self.precedence[pair] == 1;
            constraints.push(constraint);
        }
        Ok(())
    }
}

/// The constraint on one event, if there is a cost.
fn on_event(kind: ConstraintType, cost: i64, event: &EventSelector) -> Option<Constraint> {
    (cost != 0).then(|| {
        let mut constraint = rule(kind, cost);
        constraint.course = Some(event.course.clone());
        (constraint.exam, constraint.part) = (event.exam, event.part);
        constraint
    })
}
