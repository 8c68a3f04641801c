//! Which source files git says have changed, and which classes a change can affect.

pub mod expansion;
pub mod git;
pub mod patch;
