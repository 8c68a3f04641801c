//! impasse finds deadlocks and UI-thread stalls in JVM bytecode.
//!
//! `docs/architecture.md` maps the modules.

#![forbid(unsafe_code)]

mod analysis;
mod checks;
mod cli;
mod components;
mod file_name;
mod finding;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod input;
mod lift;
mod limits;
mod lock_graph;
mod mapping;
mod models;
mod name;
mod numbering;
mod parallel;
mod prefetch;
mod program;
mod report;
mod request;
mod rule;
mod scope;
mod small;
mod summary;
mod text_file;
mod tree;

pub use cli::run;
