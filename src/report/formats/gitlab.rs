//! GitLab's Code Quality report.

use serde_json::json;

use crate::finding::Confidence;
use crate::report::baseline::fingerprint;
use crate::report::escape::pretty_json;
use crate::report::message::{Dialect, message};
use crate::report::{Level, Report, words};

pub fn render(report: &Report) -> String {
    let issues = report.findings.iter().map(|finding| {
        let severity = match (Level::of(finding), finding.confidence) {
            (Level::Error, _) => "critical",
            (Level::Warning, Confidence::Low) => "minor",
            (Level::Warning, _) => "major",
        };
        json!({
            "description": message(finding, Dialect::Plain),
            "check_name": finding.rule.id(),
            "fingerprint": fingerprint(finding),
            "severity": severity,
            "location": {
                "path": report.sources.path(&finding.anchor.source),
                "lines": { "begin": words::line(&finding.anchor).unwrap_or(1) },
            },
        })
    });
    pretty_json(&issues.collect::<Vec<_>>())
}
