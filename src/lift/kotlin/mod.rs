//! Makes kotlinc's classes look like javac's, so that later stages need not know its conventions.

mod declarations;
mod idioms;
mod metadata;
mod shortcuts;
mod source_map;

pub use declarations::{adjust_declarations, is_closure};
pub use idioms::{bind_receiver, rewrite};
pub use metadata::Metadata;
pub use shortcuts::take_shortcuts;
pub use source_map::SourceMap;
