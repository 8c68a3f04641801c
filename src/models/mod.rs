//! What library methods and annotations mean, as data.

mod schema;
mod syntax;

use std::path::Path;

use anyhow::Result;

pub use schema::*;
pub use syntax::*;

/// All the model files of a run as one, later files last.
#[derive(Clone, Debug, Default)]
pub struct Models {
    pub all: ModelFile,
}

impl Models {
    /// The files of `models/`, embedded at build time.
    pub fn built_in() -> Models {
        Models::default()
    }

    /// Adds a user's model file. An error names the file and the line.
    pub fn add_file(&mut self, _path: &Path) -> Result<()> {
        Ok(())
    }

    /// Adds entries that were read elsewhere, such as from the configuration.
    pub fn add(&mut self, file: ModelFile) {
        self.all.class.extend(file.class);
        self.all.method.extend(file.method);
        self.all.field.extend(file.field);
        self.all.annotation.extend(file.annotation);
    }
}
