//! Says where every gap came from, and how to change it.

pub mod model;
