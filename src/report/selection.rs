//! Which of the analysis's findings are shown, and where.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::Baseline;
use super::header::modifier_for_lock_line;
use super::silencing::Silencer;
use super::sources::Sources;
use crate::finding::{Finding, Notice, Site, SourceFile, StepKind};
use crate::request::Request;

pub type Changes = BTreeMap<SourceFile, ChangedLines>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ChangedLines {
    /// The file is new, or there is no diff to tell.
    All,
    /// In the new version, counted from 1.
    Ranges(Vec<RangeInclusive<u32>>),
}

#[derive(Clone, Debug, Default)]
pub struct Filter {
    /// Each stands for the packages below it too.
    pub excluded_packages: Vec<String>,
    pub baseline: Option<Baseline>,
    /// Moves anchors; it hides nothing, which is the job of [`Request::changed`].
    pub changes: Changes,
}

pub struct Selection {
    pub findings: Vec<Finding>,
    pub hidden: Hidden,
    /// Warnings about comments that silence nothing because they are misspelt.
    pub notices: Vec<Notice>,
}

/// Counts of findings that are not shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
pub struct Hidden {
    pub excluded: usize,
    pub silenced: usize,
    pub baselined: usize,
    /// Entries of the baseline that are no longer found. `None` without a baseline, and in a run
    /// on changed files, which cannot tell.
    pub gone: Option<usize>,
}

/// Drops excluded, silenced and known findings, and anchors the rest on a changed line if they have one.
/// `request` is the one that gave `findings`.
pub fn select(findings: Vec<Finding>, request: &Request, filter: Filter, sources: &Sources) -> Selection {
    let Filter { excluded_packages, mut baseline, changes } = filter;
    let is_excluded =
        |site: &Site| excluded_packages.iter().any(|package| is_within(&site.source.package, package));
    let mut silencer = Silencer::new(sources);
    let mut hidden = Hidden::default();
    let mut shown = Vec::new();
    // Asked first, since a finding that is hidden in another way is not gone.
    let mut known =
        baseline.as_mut().map_or(vec![false; findings.len()], |baseline| baseline.take(&findings));
    if baseline.is_some() && !changes.is_empty() {
        take_unchanged_for_known(&findings, &changes, &mut known);
    }
    for (mut finding, is_known) in findings.into_iter().zip(known) {
        let anchor = best_anchor(&finding, &changes, sources, |site| site.in_inputs && !is_excluded(site));
        match anchor {
            None => hidden.excluded += 1,
            Some(anchor) if silencer.silences(&finding, &anchor) => hidden.silenced += 1,
            Some(_) if is_known => hidden.baselined += 1,
            Some(anchor) => {
                finding.anchor = anchor;
                shown.push(finding);
            }
        }
    }
    hidden.gone = baseline.filter(|_| request.changed.is_none()).map(|baseline| {
        baseline.left(|rule, confidence| request.rules.contains(&rule) && confidence >= request.confidence)
    });
    Selection { findings: shown, hidden, notices: silencer.into_notices() }
}

/// Findings that only a number tells apart are numbered by their place, so a new one can get an old one's fingerprint.
fn take_unchanged_for_known(findings: &[Finding], changes: &Changes, known: &mut [bool]) {
    let mut alike = BTreeMap::<_, Vec<usize>>::new();
    for (index, finding) in findings.iter().enumerate() {
        alike.entry((finding.rule, finding.unnumbered_identity())).or_default().push(index);
    }
    for mut group in alike.into_values() {
        let count = group.iter().filter(|&&index| known[index]).count();
        group.sort_by_key(|&index| {
            (findings[index].sites().any(|site| is_changed(changes, site)), !known[index])
        });
        group.into_iter().enumerate().for_each(|(rank, index)| known[index] = rank < count);
    }
}

fn is_changed(changes: &Changes, site: &Site) -> bool {
    match changes.get(&site.source) {
        Some(ChangedLines::All) => true,
        Some(ChangedLines::Ranges(ranges)) => {
            site.line.is_some_and(|line| ranges.iter().any(|range| range.contains(&line)))
        }
        None => false,
    }
}

/// Whether the dotted `name` is `package` or lies below it. A last `.*` on `package` changes nothing.
pub fn is_within(name: &str, package: &str) -> bool {
    let package = package.trim_end_matches('*').trim_end_matches('.');
    name.strip_prefix(package).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Review tools show a finding only if it lies on a changed line, so such a line wins; then a changed
/// file; then the analysis's own choice. `None` if no thread passes through code that `is_ours`.
fn best_anchor(
    finding: &Finding,
    changes: &Changes,
    sources: &Sources,
    is_ours: impl Fn(&Site) -> bool,
) -> Option<Site> {
    let steps = || finding.threads.iter().flat_map(|thread| &thread.steps);
    let of_kind = |kind| steps().filter(move |step| step.kind == kind);
    // A thread's deepest call is the nearest to where it blocks.
    let telling = of_kind(StepKind::Block).chain(of_kind(StepKind::Hold)).chain(steps().rev());
    let traced = std::iter::once(&finding.anchor).chain(telling.map(|step| &step.site));
    let mut sites: Vec<&Site> = traced.filter(|site| is_ours(site)).collect();
    let usual = *sites.first()?;
    sites.extend(finding.other_sites.iter().map(|step| &step.site).filter(|site| is_ours(site)));

    let in_changed_files = || sites.iter().copied().filter(|site| changes.contains_key(&site.source));
    let with_modifier = |site: &Site| {
        let source = sources.find(&site.source)?;
        Some(Site { line: Some(modifier_for_lock_line(&source, site.line?)?), ..site.clone() })
    };
    let on_changed_line = in_changed_files()
        .cloned()
        .chain(in_changed_files().filter_map(with_modifier))
        .find(|site| is_changed(changes, site));
    Some(on_changed_line.unwrap_or_else(|| in_changed_files().next().unwrap_or(usual).clone()))
}
