//! The output of `impasse summary`.

use serde::Serialize;

use super::escape::{pretty_json, printable};
use super::formats::Location;
use super::sources::Sources;
use super::words;
use crate::analysis::{MethodSummary, PairSummary};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum SummaryFormat {
    #[default]
    Text,
    Json,
}

pub fn render_summaries(format: SummaryFormat, summaries: &[MethodSummary], sources: &Sources) -> String {
    match format {
        SummaryFormat::Text => {
            summaries.iter().map(|summary| text(summary, sources)).collect::<Vec<_>>().join("\n")
        }
        SummaryFormat::Json => {
            let methods = summaries.iter().map(|summary| JsonMethod {
                method: &summary.method,
                pairs: summary.pairs.iter().map(|pair| JsonPair::new(pair, sources)).collect(),
            });
            pretty_json(&methods.collect::<Vec<_>>())
        }
    }
}

fn text(summary: &MethodSummary, sources: &Sources) -> String {
    let mut text = printable(&summary.method) + "\n";
    if summary.pairs.is_empty() {
        text += "  no critical pairs\n";
    }
    for pair in &summary.pairs {
        let held = if pair.held.is_empty() { "nothing".to_owned() } else { words::list(&pair.held) };
        let line = format!(
            "  holds {held}, wants {} ({}) at {}",
            pair.wanted,
            pair.thread,
            sources.place(&pair.site)
        );
        text += &(printable(&line) + "\n");
    }
    text
}

#[derive(Serialize)]
struct JsonMethod<'a> {
    method: &'a str,
    pairs: Vec<JsonPair<'a>>,
}

#[derive(Serialize)]
struct JsonPair<'a> {
    held: &'a [String],
    wanted: &'a str,
    thread: &'a str,
    location: Location<'a>,
}

impl<'a> JsonPair<'a> {
    fn new(pair: &'a PairSummary, sources: &Sources) -> JsonPair<'a> {
        let location = Location::new(&pair.site, sources);
        JsonPair { held: &pair.held, wanted: &pair.wanted, thread: &pair.thread, location }
    }
}
