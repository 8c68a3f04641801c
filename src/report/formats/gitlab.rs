//! GitLab's Code Quality report.

use rustc_hash::FxHashMap;
use serde_json::json;

use crate::finding::Confidence;
use crate::report::baseline::fingerprint;
use crate::report::escape::pretty_json;
use crate::report::message::{Dialect, message};
use crate::report::{Level, Report, words};

pub fn render(report: &Report) -> String {
    let mut seen: FxHashMap<String, usize> = FxHashMap::default();
    let issues = report.findings.iter().map(|finding| {
        // GitLab shows equal fingerprints as one.
        let mut fingerprint = fingerprint(finding);
        let occurrence = *seen.entry(fingerprint.clone()).and_modify(|count| *count += 1).or_insert(1);
        if occurrence > 1 {
            fingerprint += &format!("-{occurrence}");
        }
        let severity = match (Level::of(finding), finding.confidence) {
            (Level::Error, _) => "critical",
            (Level::Warning, Confidence::Low) => "minor",
            (Level::Warning, _) => "major",
        };
        json!({
            "description": message(finding, Dialect::Plain),
            "check_name": finding.rule.id(),
            "fingerprint": fingerprint,
            "severity": severity,
            "location": {
                "path": report.sources.path(&finding.anchor.source),
                "lines": { "begin": words::line(&finding.anchor).unwrap_or(1) },
            },
        })
    });
    pretty_json(&issues.collect::<Vec<_>>())
}
