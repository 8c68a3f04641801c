//! Tests on findings that are made by hand, so that they do not move with the analysis's wording.

mod fixtures;
mod formats;
mod graph;
mod selection;
mod sources;
