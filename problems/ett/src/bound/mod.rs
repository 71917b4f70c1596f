//! Lower bounds on the soft cost.
