//! Names and phrases that several reports share.

use crate::finding::{Confidence, Finding, NoticeKind, Site};
use crate::rule::Rule;

pub fn confidence(confidence: Confidence) -> &'static str {
    match confidence {
        Confidence::High => "high",
        Confidence::Medium => "medium",
        Confidence::Low => "low",
    }
}

pub fn notice_level(kind: NoticeKind) -> &'static str {
    match kind {
        NoticeKind::SkippedClass | NoticeKind::Warning => "warning",
        NoticeKind::Limit | NoticeKind::Note => "note",
    }
}

/// "1 class", "26,499 classes".
pub fn count(number: usize, noun: &str) -> String {
    let ending = match number {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", indicatif::HumanCount(number as u64))
}

/// "a", "a and b", "a, b and c".
pub fn list(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [first @ .., last] => format!("{} and {last}", first.join(", ")),
    }
}

/// `Outer$Inner.method`.
pub fn method(site: &Site) -> String {
    format!("{}.{}", site.class.rsplit('.').next().unwrap_or_default(), site.method)
}

/// `Pool.java:42`, as in a stack trace.
pub fn short_place(site: &Site) -> String {
    with_line(super::sources::base_name(&site.source.name), site)
}

pub fn with_line(path: &str, site: &Site) -> String {
    line(site).map_or_else(|| path.to_owned(), |line| format!("{path}:{line}"))
}

/// Obfuscators write line 0, which fails a whole upload to GitHub.
pub fn line(site: &Site) -> Option<u32> {
    site.line.filter(|&line| line > 0)
}

/// The sentences that follow a finding's threads: what it assumes, and which names mean one lock.
pub fn remarks(finding: &Finding) -> Vec<String> {
    let mut sentences = Vec::new();
    if !finding.assumptions.is_empty() {
        sentences.push(format!("This can happen if {}.", finding.assumptions.join(", and if ")));
    }
    if finding.rule == Rule::Deadlock {
        let pairs = finding.threads.iter().zip(finding.threads.iter().cycle().skip(1));
        let names = pairs.filter_map(|(thread, next)| Some((&thread.wants, next.holds.as_ref()?)));
        let mut aliases: Vec<String> = names
            .filter(|(wanted, held)| wanted != held)
            .map(|(wanted, held)| format!("`{wanted}` and `{held}`"))
            .collect();
        aliases.dedup();
        if !aliases.is_empty() {
            sentences.push(format!("Here one lock goes by the names {}.", aliases.join(", and one by ")));
        }
    }
    sentences
}
