//! Changed files to classes; class expansion.

pub mod git;
pub mod patch;
