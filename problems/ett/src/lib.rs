//! University examination timetabling on the Tempra framework.

pub mod bound;
pub mod search;
