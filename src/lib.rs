//! impasse finds deadlocks and UI-thread stalls in JVM bytecode.
//!
//! `docs/architecture.md` maps the modules.

mod analysis;
mod cli;
mod finding;
mod input;
mod lock_graph;
mod mapping;
mod models;
mod report;
mod rule;
mod scope;
mod text_file;

pub use cli::run;
