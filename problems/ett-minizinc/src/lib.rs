//! MiniZinc models and data for Tempra's examination timetabling.
