//! Hammersley sampling and F-Race.
