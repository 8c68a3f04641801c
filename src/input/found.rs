//! What reading a file, an archive or a folder gave.

use std::fmt::Display;

use super::{Origin, layout};
use crate::finding::{Notice, NoticeKind};

pub struct Found<T> {
    /// In the order of `paths`, then of each archive or sorted folder, whatever the number of threads.
    /// An archive's or folder's own classes come before those of the archives in it.
    pub classes: Vec<(Origin, T)>,
    pub notices: Vec<Notice>,
    /// If it has no class: a sentence on what it, or something in it, is instead.
    pub(super) mistake: Option<String>,
}

impl<T> Found<T> {
    pub(super) fn with_capacity(classes: usize) -> Self {
        Found { classes: Vec::with_capacity(classes), notices: Vec::new(), mistake: None }
    }

    pub(super) fn mistaken(place: impl Display, what: &str) -> Self {
        Found { mistake: Some(format!("{place} {what}")), ..Found::with_capacity(0) }
    }

    pub(super) fn skipped_resource(error: &anyhow::Error) -> Self {
        let mut found = Found::with_capacity(0);
        found.notice(NoticeKind::Warning, format!("skipped a resource: {error:#}"));
        found
    }

    pub(super) fn concat(parts: Vec<Self>) -> Self {
        match <[Self; 1]>::try_from(parts) {
            Ok([only]) => only,
            Err(parts) => {
                let mut all = Found::with_capacity(parts.iter().map(|part| part.classes.len()).sum());
                parts.into_iter().for_each(|part| all.append(part));
                all
            }
        }
    }

    pub(super) fn append(&mut self, mut other: Self) {
        self.classes.append(&mut other.classes);
        self.notices.append(&mut other.notices);
        self.mistake = self.mistake.take().or(other.mistake);
    }

    pub(super) fn notice(&mut self, kind: NoticeKind, message: String) {
        self.notices.push(Notice { kind, message });
    }

    /// For a whole archive or folder with no class file among its `names`. `mistake` says what it is.
    pub(super) fn explain(&mut self, place: &str, names: &[&str], mistake: Option<&str>) {
        if self.classes.is_empty() {
            self.mistake = mistake.map(|what| format!("{place} {what}")).or(self.mistake.take());
            return;
        }
        if names.iter().any(|name| layout::is_project_source(name)) {
            let message =
                format!("{place} holds sources, but no class outside its archives; only those were read");
            self.notice(NoticeKind::Warning, message);
        }
        if let Some(zip) = layout::first_zip(names) {
            let message = format!("{place} also holds {zip}; a ZIP is read only if it is named as an input");
            self.notice(NoticeKind::Note, message);
        }
    }

    /// Whether it met a class, readable or not.
    pub(super) fn has_met_class(&self) -> bool {
        !self.classes.is_empty() || self.notices.iter().any(|notice| notice.kind == NoticeKind::SkippedClass)
    }
}
