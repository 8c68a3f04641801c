//! Changed files to classes; class expansion.

pub mod expansion;
pub mod git;
pub mod patch;
