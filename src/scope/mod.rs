//! Which source files git says have changed, whether classes fit them, and which classes a change can affect.

pub mod expansion;
pub mod fit;
pub mod git;
pub mod patch;
pub mod words;
