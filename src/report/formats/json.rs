//! The report for scripts. `docs/reports.md` promises its keys, and the HTML page is drawn from it.

use serde::Serialize;

use crate::finding::{Finding, NoticeKind, Site, Step, StepKind, ThreadTrace};
use crate::report::baseline::fingerprint;
use crate::report::escape::pretty_json;
use crate::report::message::{Dialect, message};
use crate::report::trace::{self, Row};
use crate::report::{Hidden, Level, Report, Sources, words};

const MAX_ROWS: usize = 1000;

pub fn render(report: &Report) -> String {
    pretty_json(&Document::new(report, MAX_ROWS, usize::MAX, &|site| Location::new(site, report.sources)))
}

/// Generic in how it gives a location, since the HTML page keeps those in a table.
#[derive(Serialize)]
pub struct Document<'a, L> {
    version: &'static str,
    classes: usize,
    findings: Vec<JsonFinding<'a, L>>,
    hidden: Hidden,
    notices: Vec<JsonNotice<'a>>,
}

#[derive(Serialize)]
struct JsonFinding<'a, L> {
    rule: &'static str,
    level: &'static str,
    confidence: &'static str,
    title: &'a str,
    message: String,
    fingerprint: String,
    location: L,
    locks: Vec<&'a str>,
    assumptions: &'a [String],
    threads: Vec<JsonThread<'a, L>>,
    other_site_count: usize,
    other_sites: Vec<JsonRow<'a, L>>,
}

#[derive(Serialize)]
struct JsonThread<'a, L> {
    name: &'a str,
    action: &'a str,
    holds: Option<&'a str>,
    wants: &'a str,
    steps: Vec<JsonRow<'a, L>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum JsonRow<'a, L> {
    Step { kind: &'static str, text: &'a str, depth: u32, location: L },
    Gap { kind: &'static str, text: String, omitted: usize },
}

#[derive(Serialize)]
struct JsonNotice<'a> {
    kind: &'static str,
    message: &'a str,
}

/// A site, as every JSON output gives it.
#[derive(Serialize)]
pub struct Location<'a> {
    path: String,
    line: Option<u32>,
    class: &'a str,
    method: &'a str,
    in_inputs: bool,
}

impl<'a> Location<'a> {
    pub fn new(site: &'a Site, sources: &Sources) -> Location<'a> {
        let Site { source, class, method, in_inputs, .. } = site;
        Location { path: sources.path(source), line: words::line(site), class, method, in_inputs: *in_inputs }
    }
}

type Locate<'a, 'f, L> = &'f dyn Fn(&'a Site) -> L;

impl<'a, L> Document<'a, L> {
    pub fn new(
        report: &Report<'a>,
        max_rows: usize,
        max_other_sites: usize,
        locate: Locate<'a, '_, L>,
    ) -> Self {
        let finding = |finding: &'a Finding| JsonFinding {
            rule: finding.rule.id(),
            level: Level::of(finding).name(),
            confidence: words::confidence(finding.confidence),
            title: &finding.title,
            message: message(finding, Dialect::Plain),
            fingerprint: fingerprint(finding),
            location: locate(&finding.anchor),
            locks: finding.locks.iter().map(|lock| lock.full.as_str()).collect(),
            assumptions: &finding.assumptions,
            threads: finding.threads.iter().map(|each| thread(each, max_rows, locate)).collect(),
            other_site_count: finding.other_sites.len(),
            other_sites: finding
                .other_sites
                .iter()
                .take(max_other_sites)
                .map(|each| step(each, locate))
                .collect(),
        };
        let notices = report.notices.iter().map(|notice| JsonNotice {
            kind: match notice.kind {
                NoticeKind::SkippedClass => "skipped-class",
                NoticeKind::Warning => "warning",
                NoticeKind::Limit => "limit",
                NoticeKind::Note => "note",
            },
            message: &notice.message,
        });
        Document {
            version: env!("CARGO_PKG_VERSION"),
            classes: report.classes,
            findings: report.findings.iter().map(finding).collect(),
            hidden: report.hidden,
            notices: notices.collect(),
        }
    }
}

fn thread<'a, L>(thread: &'a ThreadTrace, max_rows: usize, locate: Locate<'a, '_, L>) -> JsonThread<'a, L> {
    let steps = trace::rows(thread, max_rows).into_iter().map(|row| match row {
        Row::Step(_, each) => step(each, locate),
        Row::Gap(skipped) => {
            JsonRow::Gap { kind: "gap", text: trace::gap_text(skipped), omitted: skipped.len() }
        }
    });
    JsonThread {
        name: &thread.name,
        action: &thread.action,
        holds: thread.holds.as_deref(),
        wants: &thread.wants,
        steps: steps.collect(),
    }
}

fn step<'a, L>(step: &'a Step, locate: Locate<'a, '_, L>) -> JsonRow<'a, L> {
    let kind = match step.kind {
        StepKind::Call => "call",
        StepKind::HandOff => "hand-off",
        StepKind::Acquire => "acquire",
        StepKind::Hold => "hold",
        StepKind::Block => "block",
    };
    JsonRow::Step { kind, text: &step.text, depth: step.depth, location: locate(&step.site) }
}
