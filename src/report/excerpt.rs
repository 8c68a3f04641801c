//! The lines of source that show a site.

use super::escape::clipped;
use super::header::has_synchronized_modifier;
use super::sources::{Source, Sources};
use crate::finding::Site;

const MAX_COLUMNS: usize = 160;
const MAX_DECLARATION_LINES: u32 = 4;

/// Numbered lines, safe to print and moved to the left margin: the site's own, with `context` more on
/// each side. Empty if the source is not found or lacks the line.
pub fn excerpt(sources: &Sources, site: &Site, context: u32) -> Vec<(u32, String)> {
    let Some((line, source)) = site.line.and_then(|line| Some((line, sources.find(&site.source)?))) else {
        return Vec::new();
    };
    if source.line(line).is_none() {
        return Vec::new();
    }
    let first = synchronized_declaration(&source, line).unwrap_or(line).min(line.saturating_sub(context));
    let mut lines: Vec<(u32, String)> = (first..=line + context)
        .filter_map(|number| Some((number, source.line(number)?.trim_end().replace('\t', "    "))))
        .skip_while(|(number, text)| text.is_empty() && *number < line)
        .collect();
    lines.pop_if(|(number, text)| text.is_empty() && *number > line);
    let indents = lines.iter().filter_map(|(_, text)| text.find(|c| c != ' '));
    let margin = indents.min().unwrap_or(0);
    let shown = |text: &str| clipped(text.get(margin..).unwrap_or_default(), MAX_COLUMNS);
    lines.iter().map(|(number, text)| (*number, shown(text))).collect()
}

/// A `synchronized` method takes its lock on the line of its first statement, which shows no lock.
fn synchronized_declaration(source: &Source, line: u32) -> Option<u32> {
    let above = (line.saturating_sub(MAX_DECLARATION_LINES)..line).rev();
    above
        .take_while(|&number| source.line(number).is_some_and(|text| !text.contains([';', '}'])))
        .find(|&number| has_synchronized_modifier(source, number))
}
