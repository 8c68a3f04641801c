//! The formats of `impasse check`, one to a file.

mod github;
mod gitlab;
mod html;
mod json;
mod sarif;
mod text;

pub use json::Location;

use super::Report;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Sarif,
    Json,
    Github,
    Gitlab,
    Html,
}

/// The whole report. `colour` matters only to [`Format::Text`].
pub fn render(format: Format, report: &Report, colour: bool) -> String {
    match format {
        Format::Text => text::render(report, colour),
        Format::Sarif => sarif::render(report),
        Format::Json => json::render(report),
        Format::Github => github::render(report),
        Format::Gitlab => gitlab::render(report),
        Format::Html => html::render(report),
    }
}
