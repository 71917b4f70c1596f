//! Searches that keep several solutions and recombine them.
