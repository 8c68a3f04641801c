//! A finding in a few sentences that stand alone, for tools that show nothing else.

use super::escape::{self, clipped};
use super::trace::holding_step;
use super::words;
use crate::finding::{Finding, Site, Step, ThreadTrace};

/// GitLab drops a message of 2,048 characters or more. This leaves room to say what was left out.
const BUDGET: usize = 1950;
// A name in a class file can be 65,535 characters long. With these, the title always fits.
const MAX_CLAUSE: usize = 400;
const MAX_NAME: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// One line.
    Plain,
    /// A line for each sentence.
    Lines,
    /// SARIF's plain text, with links to the related locations.
    SarifText,
    /// SARIF's Markdown. It has no links, since reviewdog would post them as they are.
    SarifMarkdown,
}

impl Dialect {
    /// `text`, shortened, and with no character that this dialect would act on.
    pub fn literal(self, text: &str, limit: usize) -> String {
        let text = clipped(text, limit);
        let without_placeholders = |text: String| text.replace('{', "{{").replace('}', "}}");
        match self {
            Dialect::Plain | Dialect::Lines => text,
            Dialect::SarifText => without_placeholders(escape::with_backslashes(&text, "\\[]")),
            Dialect::SarifMarkdown => without_placeholders(escape::markdown(&text)),
        }
    }

    /// What goes before a thread's sentence, and before any other.
    fn separators(self) -> (&'static str, &'static str) {
        match self {
            Dialect::Plain | Dialect::SarifText => (" ", " "),
            Dialect::Lines => ("\n", "\n"),
            Dialect::SarifMarkdown => ("\n- ", "\n\n"),
        }
    }
}

/// The id of the related location where the thread at `index` takes its lock.
pub fn holding_id(index: usize) -> usize {
    2 * index + 1
}

/// The id of the related location where the thread at `index` blocks.
pub fn blocking_id(index: usize) -> usize {
    2 * index + 2
}

pub fn message(finding: &Finding, dialect: Dialect) -> String {
    let (before_thread, before_other) = dialect.separators();
    let fits = |text: &str, more: &str| text.encode_utf16().count() + more.encode_utf16().count() <= BUDGET;
    let mut text = dialect.literal(&finding.title, MAX_CLAUSE) + ".";
    // A finding must not look surer than it is, so the assumptions get their room first.
    let assumed = Some(words::remarks(finding).join(" "))
        .filter(|remarks| !remarks.is_empty())
        .map(|sentence| format!("{before_other}{}", dialect.literal(&sentence, 2 * MAX_CLAUSE)))
        .map(|sentence| {
            if fits(&text, &sentence) { sentence } else { format!("{before_other}It rests on assumptions.") }
        })
        .unwrap_or_default();
    for (index, thread) in finding.threads.iter().enumerate() {
        let sentence = format!("{before_thread}{}", thread_sentence(thread, index, dialect));
        if !fits(&text, &format!("{sentence}{assumed}")) {
            let rest = words::count(finding.threads.len() - index, "more thread");
            text += &format!("{before_other}Not described here: {rest}.");
            break;
        }
        text += &sentence;
    }
    text + &assumed
}

fn thread_sentence(thread: &ThreadTrace, index: usize, dialect: Dialect) -> String {
    let place = |site: &Site, id: Option<usize>| {
        let method = dialect.literal(&format!("`{}`", clipped(&words::method(site), MAX_NAME)), MAX_CLAUSE);
        let place = dialect.literal(&words::short_place(site), MAX_NAME);
        match id {
            Some(id) if dialect == Dialect::SarifText => format!("{method} at [{place}]({id})"),
            _ => format!("{method} at {place}"),
        }
    };
    let subject = dialect.literal(&format!("{} {}", thread.name, thread.action), MAX_CLAUSE);
    let (Some(first), Some(last)) = (thread.steps.first(), thread.steps.last()) else {
        return subject + ".";
    };
    // A helper that takes both locks would say nothing of the code that called it.
    let is_in_helper = |hold: &&Step| hold.site == last.site && hold.depth < last.depth;
    let hold = holding_step(thread).filter(|hold| !is_in_helper(hold));
    let (start, start_id) = hold.map_or((first, None), |hold| (hold, Some(holding_id(index))));
    let end = place(&last.site, Some(blocking_id(index)));
    if start.site == last.site {
        format!("{subject}, in {end}.")
    } else {
        format!("{subject}, from {} to {end}.", place(&start.site, start_id))
    }
}
