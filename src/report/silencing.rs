//! Comments that silence a finding: `impasse: ignore RULE`, and Infer's two.

use rustc_hash::FxHashMap;

use super::comments::only_comments;
use super::header::{code_line_from, lock_line_for_modifier};
use super::sources::{Source, Sources};
use crate::file_name::Language;
use crate::finding::{Finding, Notice, NoticeKind, Site, SourceFile};
use crate::rule::Rule;

/// Reads the comments of each file that a finding passes through, once.
pub struct Silencer<'a> {
    sources: &'a Sources,
    by_file: FxHashMap<SourceFile, Vec<Silence>>,
    notices: Vec<Notice>,
}

struct Silence {
    rule: Rule,
    /// `None` for the whole file.
    lines: Option<std::ops::RangeInclusive<u32>>,
}

impl<'a> Silencer<'a> {
    pub fn new(sources: &'a Sources) -> Silencer<'a> {
        Silencer { sources, by_file: FxHashMap::default(), notices: Vec::new() }
    }

    /// Any line of a thread's trace will do, since the anchor moves with the diff. One of the other
    /// sites will only if it is `shown_at`: a comment elsewhere says nothing about the path that is shown.
    pub fn silences(&mut self, finding: &Finding, shown_at: &Site) -> bool {
        let steps = finding.threads.iter().flat_map(|thread| &thread.steps);
        let mut sites = [&finding.anchor, shown_at].into_iter().chain(steps.map(|step| &step.site));
        sites.any(|site| self.covers(site, finding.rule))
    }

    pub fn into_notices(self) -> Vec<Notice> {
        self.notices
    }

    fn covers(&mut self, site: &Site, rule: Rule) -> bool {
        let silences = self.by_file.entry(site.source.clone()).or_insert_with(|| {
            let source = self.sources.find(&site.source);
            source.map(|source| read_silences(&source, &mut self.notices)).unwrap_or_default()
        });
        silences.iter().filter(|silence| silence.rule == rule).any(|silence| match &silence.lines {
            Some(lines) => site.line.is_some_and(|line| lines.contains(&line)),
            None => true,
        })
    }
}

fn read_silences(source: &Source, notices: &mut Vec<Notice>) -> Vec<Silence> {
    if !source.lines().iter().any(|line| line.contains("impasse:") || line.contains("@infer-ignore")) {
        return Vec::new();
    }
    let text = source.lines().join("\n");
    let mut silences = Vec::new();
    for (comment, number) in only_comments(&text, Language::of(&source.path)).lines().zip(1u32..) {
        let mut lines = Some(number..=last_line_covered(source, number));
        let names = if let Some(rest) = after_own_marker(comment) {
            let names = listed_names(rest);
            for problem in problems(&names) {
                let message = format!("{}:{number}: `impasse: ignore` {problem}", source.path);
                notices.push(Notice { kind: NoticeKind::Warning, message });
            }
            names
        } else if let Some((_, rest)) = comment.split_once("@infer-ignore-every") {
            lines = None;
            listed_names(rest)
        } else if let Some((_, rest)) = comment.split_once("@infer-ignore") {
            // Most of Infer's names are for its other checkers, so unknown ones are no mistake.
            listed_names(rest)
        } else {
            continue;
        };
        let rules = names.into_iter().flat_map(Rule::named);
        silences.extend(rules.map(|rule| Silence { rule, lines: lines.clone() }));
    }
    silences
}

/// The next line; but the line of a `synchronized` method is that of its first statement, so a comment
/// above its declaration reaches that far. So does one above more comments or annotations.
fn last_line_covered(source: &Source, comment_line: u32) -> u32 {
    let target = code_line_from(source, comment_line);
    let lock_line = (comment_line..=target).find_map(|line| lock_line_for_modifier(source, line));
    lock_line.unwrap_or(target.max(comment_line + 1))
}

fn after_own_marker(comment: &str) -> Option<&str> {
    let rest = comment.split_once("impasse:")?.1.trim_start().strip_prefix("ignore")?;
    (!rest.starts_with(|next: char| next.is_alphanumeric())).then_some(rest)
}

/// The first word, and each that follows a comma. The writer's reason comes after, or after a comma too.
fn listed_names(mut text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    loop {
        text = text.trim_start();
        let end = text.find(|c: char| !c.is_alphanumeric() && c != '-' && c != '_').unwrap_or(text.len());
        if end == 0 {
            return names;
        }
        let (name, rest) = (&text[..end], text[end..].trim_start());
        let starts_prose = !rest.starts_with(',') && rest.contains(char::is_alphanumeric);
        if !names.is_empty() && starts_prose && Rule::named(name).is_empty() {
            return names;
        }
        names.push(name);
        match rest.strip_prefix(',') {
            Some(rest) => text = rest,
            None => return names,
        }
    }
}

fn problems(names: &[&str]) -> Vec<String> {
    if names.is_empty() {
        return vec!["names no rule, so it silences nothing".to_owned()];
    }
    let unknown = names.iter().filter(|name| Rule::named(name).is_empty());
    unknown
        .map(|name| format!("names the unknown rule `{name}`; `impasse explain` lists the rules"))
        .collect()
}
