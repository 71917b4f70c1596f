//! The local search: cost tables, neighbourhoods, and the searches by name.
