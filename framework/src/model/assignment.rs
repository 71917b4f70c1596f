//! The values of a model's variables, and changes to them.

/// In place of a value, a room or a variable: there is none.
pub(super) const NONE: u32 = u32::MAX;

/// A value with its room, which is 0 in a model without rooms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Spot {
    pub(super) value: u32,
    pub(super) room: u32,
}

impl Spot {
    pub(super) const ABSENT: Self = Self { value: NONE, room: 0 };

    /// A number too large for any domain stays too large.
    pub(super) fn new(value: usize, room: usize) -> Self {
        let narrow = |number: usize| number.min(NONE as usize - 1) as u32;
        Self { value: narrow(value), room: narrow(room) }
    }

    #[inline]
    pub(super) fn is_set(self) -> bool {
        self.value != NONE
    }

    #[inline]
    fn get(self) -> Option<(usize, usize)> {
        self.is_set().then_some((self.value as usize, self.room as usize))
    }
}

/// A value for each variable, and a room if the model has rooms: the solution of a model.
///
/// Variables count from 0, and those of a grid line by line. A variable may be absent: it then
/// counts under no rule. A search leaves none absent.
///
/// ```
/// use tempra::model::Assignment;
/// let periods: Assignment = [4, 0, 2].into_iter().collect();
/// assert_eq!(periods.value(2), Some(2));
/// let seated: Assignment = [Some((4, 1)), None].into_iter().collect();
/// assert_eq!((seated.room(0), seated.value(1)), (Some(1), None));
/// ```
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Assignment(pub(super) Vec<Spot>);

impl Assignment {
    /// The number of variables.
    pub fn variables(&self) -> usize {
        self.0.len()
    }

    /// The value of `variable`, unless it is absent.
    #[inline]
    pub fn value(&self, variable: usize) -> Option<usize> {
        self.0[variable].get().map(|(value, _)| value)
    }

    /// The room of `variable`, unless it is absent.
    #[inline]
    pub fn room(&self, variable: usize) -> Option<usize> {
        self.0[variable].get().map(|(_, room)| room)
    }

    /// The values in the order of the variables, without the absent ones.
    pub fn values(&self) -> impl Iterator<Item = usize> + '_ {
        self.with_rooms().flatten().map(|(value, _)| value)
    }

    /// Each variable's value and room, in order.
    pub fn with_rooms(&self) -> impl Iterator<Item = Option<(usize, usize)>> + '_ {
        self.0.iter().map(|spot| spot.get())
    }

    /// The variables that are not absent.
    pub(super) fn placed(&self) -> impl Iterator<Item = (usize, Spot)> + '_ {
        self.0.iter().copied().enumerate().filter(|(_, spot)| spot.is_set())
    }
}

impl Clone for Assignment {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl FromIterator<usize> for Assignment {
    fn from_iter<I: IntoIterator<Item = usize>>(values: I) -> Self {
        values.into_iter().map(|value| Some((value, 0))).collect()
    }
}

impl FromIterator<Option<(usize, usize)>> for Assignment {
    fn from_iter<I: IntoIterator<Item = Option<(usize, usize)>>>(spots: I) -> Self {
        let spot = |spot: Option<_>| spot.map_or(Spot::ABSENT, |(v, room)| Spot::new(v, room));
        Self(spots.into_iter().map(spot).collect())
    }
}

/// A variable with its place in the grid, worked out once for all rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site {
    pub(super) variable: u32,
    pub(super) line: u32,
    pub(super) position: u32,
}

/// How the variables are laid out: in lines of `width`, or in none if that is 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    pub(super) width: u32,
}

impl Grid {
    #[inline]
    pub(super) fn site(self, variable: usize) -> Site {
        let variable = variable as u32;
        let line = variable.checked_div(self.width).unwrap_or(0);
        Site { variable, line, position: variable - line * self.width }
    }
}

/// What a move does to one variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edit {
    pub(super) site: Site,
    pub(super) from: Spot,
    pub(super) to: Spot,
}

impl Edit {
    /// The variable.
    #[inline]
    pub fn variable(&self) -> usize {
        self.site.variable as usize
    }

    /// Its value and room before the move, unless it is absent then.
    #[inline]
    pub fn before(&self) -> Option<(usize, usize)> {
        self.from.get()
    }

    /// Its value and room after the move, unless it is absent then.
    #[inline]
    pub fn after(&self) -> Option<(usize, usize)> {
        self.to.get()
    }
}
