//! Fingerprints, and the earlier SARIF report whose findings are not shown again.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use sha2::{Digest, Sha256};

use crate::finding::{Confidence, Finding};
use crate::rule::Rule;
use crate::text_file;

pub const FINGERPRINT_KEY: &str = "impasse/v1";

/// Users keep these in baselines, so any change here needs a new [`FINGERPRINT_KEY`].
pub fn fingerprint(finding: &Finding) -> String {
    fingerprint_of(finding.rule, &finding.identity)
}

fn fingerprint_of(rule: Rule, identity: &str) -> String {
    let digest = Sha256::digest(format!("{}\n{identity}", rule.id()));
    digest[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

#[derive(Clone, Debug, Default)]
pub struct Baseline {
    /// A fingerprint that is there twice hides two findings, and not a third.
    known: BTreeMap<String, Vec<Known>>,
}

#[derive(Clone, Debug)]
struct Known {
    rules: Vec<Rule>,
    confidence: Confidence,
    locks: BTreeSet<String>,
}

// Only what a baseline needs, so that users may strip the rest to keep the file small.
#[derive(Deserialize)]
#[serde(expecting = "a SARIF report")]
struct Log {
    runs: Vec<Run>,
}

#[derive(Deserialize)]
struct Run {
    results: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Entry {
    #[serde(default)]
    rule_id: String,
    #[serde(default)]
    partial_fingerprints: BTreeMap<String, String>,
    #[serde(default)]
    properties: serde_json::Value,
}

impl Baseline {
    /// An error names the file and the cause.
    pub fn read(path: &Path) -> Result<Baseline> {
        let text = text_file::read(path).context("cannot use the baseline")?;
        Baseline::parse(&text).with_context(|| {
            format!("{} is not a baseline, which `impasse check --format sarif` writes", path.display())
        })
    }

    fn parse(text: &str) -> Result<Baseline> {
        ensure!(!text.trim().is_empty(), "the file is empty");
        let log: Log = serde_json::from_str(text)?;
        ensure!(!log.runs.is_empty(), "it has no run");
        let mut baseline = Baseline::default();
        for (index, mut entry) in log.runs.into_iter().flat_map(|run| run.results).enumerate() {
            let Some(fingerprint) = entry.partial_fingerprints.remove(FINGERPRINT_KEY) else {
                bail!("result {} has no fingerprint `{FINGERPRINT_KEY}`", index + 1);
            };
            let confidence = match entry.properties["confidence"].as_str() {
                Some("low") => Confidence::Low,
                Some("medium") => Confidence::Medium,
                _ => Confidence::High,
            };
            let locks = serde_json::from_value(entry.properties["locks"].clone()).unwrap_or_default();
            let known = Known { rules: Rule::named(&entry.rule_id), confidence, locks };
            baseline.known.entry(fingerprint).or_default().push(known);
        }
        Ok(baseline)
    }

    /// Whether each finding is known. If so, its entry is used up.
    pub(super) fn take(&mut self, findings: &[Finding]) -> Vec<bool> {
        let mut known: Vec<bool> = findings.iter().map(|finding| self.take_by_variables(finding)).collect();
        for (finding, is_known) in findings.iter().zip(&mut known) {
            *is_known = *is_known || self.take_identity(finding.rule, &finding.identity);
        }
        for (finding, is_known) in findings.iter().zip(&mut known) {
            *is_known = *is_known
                || finding.other_identities.iter().any(|other| self.take_identity(finding.rule, other));
        }
        known
    }

    fn take_identity(&mut self, rule: Rule, identity: &str) -> bool {
        self.known.get_mut(&fingerprint_of(rule, identity)).and_then(Vec::pop).is_some()
    }

    /// A fingerprint counts a method's allocations, so a new one above shifts it. The variables' names stay.
    fn take_by_variables(&mut self, finding: &Finding) -> bool {
        let locks: BTreeSet<String> = finding.locks.iter().map(|lock| lock.full.clone()).collect();
        let is_cycle_of_locals = finding.threads.len() > 1
            && finding.rule != Rule::UiStarvation
            && locks.iter().any(|lock| lock.contains(':'));
        let is_same = |known: &Known| known.rules.contains(&finding.rule) && known.locks == locks;
        is_cycle_of_locals
            && self
                .known
                .values_mut()
                .any(|entries| entries.iter().position(is_same).map(|index| entries.remove(index)).is_some())
    }

    /// How many entries no finding took, among those that the run looked for.
    pub(super) fn left(&self, looked_for: impl Fn(Rule, Confidence) -> bool) -> usize {
        let entries = self.known.values().flatten();
        entries.filter(|known| known.rules.iter().any(|&rule| looked_for(rule, known.confidence))).count()
    }
}
