//! Distinct types for the three things that a timetable relates.

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u16);

        impl $name {
            /// The one with this number, from 0. Every number of an instance fits 16 bits.
            #[inline]
            pub const fn new(index: usize) -> Self {
                debug_assert!(index <= u16::MAX as usize);
                Self(index as u16)
            }

            /// Its number, from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// An event. Events are numbered by course, then exam, then part.
    EventId
}
id! {
    /// A slot of a day. Periods are numbered through the whole session.
    Period
}
id! {
    /// A single or composite room, numbered as in the file.
    LocationId
}
