//! The rules: summaries in, findings out. Nothing here formats a report or does I/O.

mod callback_under_lock;
mod class_init;
mod counted_waits;
mod covering;
mod cycles;
mod deadlock;
mod full_queues;
mod graph;
mod kept_locks;
mod leads;
mod lock_leak;
mod lock_level;
mod lockless;
mod meeting;
mod merging;
mod name_index;
mod order;
mod prepared_waits;
mod rings;
mod self_deadlock;
mod signal_needs;
mod signallers;
mod sites;
mod stamps;
mod story;
mod strain;
mod trace;
mod ui;
mod ui_starvation;
mod wait_deadlock;
mod wait_doubts;
mod wrong_release;

use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::finding::{Confidence, Finding, Notice, NoticeKind, SourceFile, StepKind};
use crate::limits::{CALLS_PER_CLASS, CLOSERS_PER_EDGE, LONGEST_RING, RING_STEPS};
use crate::lock_graph::LockGraph;
use crate::program::{MethodId, Program};
use crate::request::Request;
use crate::rule::Rule;
use crate::summary::{Gaps, LockName, Pair, Summariser, Summary};
use graph::{WaitGraph, Way};
use signallers::Signallers;
use trace::Tracer;

pub struct Context<'s> {
    program: &'s Program,
    summariser: &'s Summariser<'s>,
    summaries: &'s [Summary],
    request: &'s Request,
    signallers: OnceLock<Signallers<'s>>,
    stateful: OnceLock<FxHashMap<SourceFile, Vec<MethodId>>>,
    releases: kept_locks::Releases,
    taken_locks: OnceLock<FxHashSet<LockName>>,
    relations: meeting::Relations,
    overlaps: meeting::Overlaps,
}

impl<'s> Context<'s> {
    pub fn new(summariser: &'s Summariser<'s>, summaries: &'s [Summary], request: &'s Request) -> Self {
        Context {
            program: summariser.program,
            summariser,
            summaries,
            request,
            signallers: OnceLock::new(),
            stateful: OnceLock::new(),
            releases: Default::default(),
            taken_locks: OnceLock::new(),
            relations: Default::default(),
            overlaps: Default::default(),
        }
    }

    /// Sorted. `stateful` are the methods to check for leaks.
    pub fn findings(&self, stateful: &[MethodId]) -> (Vec<Finding>, Vec<Notice>) {
        // The graph is built, and its search ends, on one thread. So other rules run beside both.
        let (graph, (of_one_thread, leaks)) = rayon::join(
            || WaitGraph::new(self.summariser, self.summaries),
            || {
                // Left until the search needs them, they would make all its threads wait for one.
                self.signallers();
                let rules = [
                    self_deadlock::findings,
                    lockless::findings,
                    callback_under_lock::findings,
                    ui::findings,
                ];
                let of_rules = || rules.par_iter().map(|rule| rule(self)).collect::<Vec<_>>();
                rayon::join(of_rules, || lock_leak::findings(self, stateful))
            },
        );
        let mut search = cycles::Search::new(self, &graph, self.request.confidence);
        let pairs = search.pairs();
        let of_graph = || {
            search.complete(pairs);
            let mut findings = deadlock::findings(self, &graph, &search);
            if !self.request.lock_order.is_empty() {
                findings.extend(lock_level::findings(self, &graph, &self.request.lock_order));
            }
            findings
        };
        let (mut findings, starvations) = rayon::join(of_graph, || ui_starvation::findings(self));
        // In the order of how specific they are.
        findings.extend(of_one_thread.into_iter().chain([starvations, leaks]).flatten());
        let mut notices = self.notices_of_walks();
        notices.extend(notices_of_search(&search));
        if !self.request.lock_order.is_empty() && self.request.changed.is_none() {
            notices.extend(lock_level::unmatched(self, &self.request.lock_order));
        }
        (self.requested(findings), notices)
    }

    /// [`Context::findings`] for a change that no walk has entered, which only a leak can touch.
    pub fn leaks(&self, stateful: &[MethodId]) -> (Vec<Finding>, Vec<Notice>) {
        (self.requested(lock_leak::findings(self, stateful)), self.notices_of_walks())
    }

    fn requested(&self, mut findings: Vec<Finding>) -> Vec<Finding> {
        findings.retain(|finding| self.is_enabled(finding.rule));
        keep_most_specific(&mut findings);
        findings.retain(|finding| finding.confidence >= self.request.confidence);
        findings.sort_by(|a, b| {
            (a.rule, b.confidence, &a.anchor, &a.identity).cmp(&(
                b.rule,
                a.confidence,
                &b.anchor,
                &b.identity,
            ))
        });
        number_repeated_identities(&mut findings);
        findings
    }

    pub fn lock_graph(&self) -> anyhow::Result<LockGraph> {
        order::lock_graph(self, &WaitGraph::new(self.summariser, self.summaries))
    }

    fn notices_of_walks(&self) -> Vec<Notice> {
        let cut_short = self.classes_with(|gaps| gaps.is_cut_short).map(|classes| {
            format!("only the nearest {CALLS_PER_CLASS} or so calls were followed from {classes}")
        });
        let cut_helpers = self.classes_with(|gaps| gaps.has_cut_helpers).map(|classes| {
            format!("lock helpers that call others in too many ways were followed less deep from {classes}")
        });
        cut_short.into_iter().chain(cut_helpers).map(limit).collect()
    }

    /// As a list in words.
    fn classes_with(&self, has_gap: fn(&Gaps) -> bool) -> Option<String> {
        let summaries = self.summaries.iter().filter(|summary| has_gap(&summary.gaps));
        let classes: Vec<String> =
            summaries.map(|summary| self.program.class_name(summary.class).to_string()).collect();
        (!classes.is_empty()).then(|| trace::listed(&classes))
    }

    /// Medium findings are always worked out, since they decide what a high one is merged with.
    fn wants(&self, rule: Rule, confidence: Confidence) -> bool {
        self.is_enabled(rule) && confidence >= self.request.confidence.with_peers()
    }

    fn is_enabled(&self, rule: Rule) -> bool {
        self.request.rules.contains(&rule)
    }

    fn pairs(&self) -> impl Iterator<Item = (&'s Summary, &'s Pair)> + use<'s> {
        self.summaries.iter().flat_map(|summary| summary.pairs.iter().map(move |pair| (summary, pair)))
    }

    fn tracer<'a>(&self, way: &Way<'a>) -> Tracer<'a>
    where
        's: 'a,
    {
        Tracer { program: self.program, summary: way.summary, labels: &[] }
    }

    fn signallers(&self) -> &Signallers<'s> {
        self.signallers.get_or_init(|| Signallers::new(self.program, self.summaries))
    }

    fn taken_locks(&self) -> &FxHashSet<LockName> {
        self.taken_locks.get_or_init(|| self.summariser.taken_locks())
    }

    /// The methods of the file that take or release locks by calls.
    fn stateful_in(&self, source: &SourceFile) -> &[MethodId] {
        let by_source = self.stateful.get_or_init(|| {
            let mut found = FxHashMap::<_, Vec<_>>::default();
            for method in self.summariser.stateful_methods() {
                found.entry(self.program.source_file(self.program.owner(method))).or_default().push(method);
            }
            found
        });
        by_source.get(source).map_or(&[], Vec::as_slice)
    }

    /// Whether a writer can be queued for the lock for good.
    fn has_writer(&self, name: &LockName) -> bool {
        self.summariser.write_locks().iter().any(|written| written.may_equal(name, self.program))
    }
}

fn notices_of_search(search: &cycles::Search<'_, '_>) -> impl Iterator<Item = Notice> {
    let messages = [
        search.has_untried_pairs.then(|| {
            format!("an order of two locks was tried against only {CLOSERS_PER_EDGE} of its opposites")
        }),
        search.is_cut_short.then(|| {
            format!(
                "the search for rings of three or more threads stopped after {RING_STEPS} steps in one \
                 tangle of locks"
            )
        }),
        search.has_untried_ring.then(|| format!("a ring of more than {LONGEST_RING} locks was not judged")),
    ];
    messages.into_iter().flatten().map(limit)
}

fn limit(message: String) -> Notice {
    Notice { kind: NoticeKind::Limit, message }
}

/// A place where a thread blocks is reported by the first rule that has it.
fn keep_most_specific(findings: &mut Vec<Finding>) {
    let (mut hung, mut stalled) = (FxHashSet::default(), FxHashSet::default());
    findings.retain(|finding| {
        let stalls = matches!(
            finding.rule,
            Rule::UiBlocking | Rule::UiIpc | Rule::UiIo | Rule::UiRegex | Rule::UiStarvation
        );
        let waits_for_good =
            matches!(finding.rule, Rule::WaitDeadlock | Rule::SelfDeadlock | Rule::ClassInitDeadlock);
        let blocked = finding
            .threads
            .iter()
            .filter(|_| stalls || waits_for_good)
            .nth(usize::from(finding.rule == Rule::UiStarvation));
        let Some(step) =
            blocked.and_then(|thread| thread.steps.iter().rfind(|step| step.kind == StepKind::Block))
        else {
            return true;
        };
        let place = (step.site.clone(), step.text.clone());
        let is_stall_already = finding.rule == Rule::UiStarvation && stalled.contains(&place);
        let is_new = waits_for_good || !(hung.contains(&place) || is_stall_already);
        if is_new && finding.confidence > Confidence::Low && finding.rule != Rule::UiStarvation {
            if waits_for_good { &mut hung } else { &mut stalled }.insert(place);
        }
        is_new
    });
}

/// Two findings of one rule never share an identity, or a baseline with one would hide the other.
fn number_repeated_identities(findings: &mut [Finding]) {
    let mut counts = FxHashMap::<(Rule, String), usize>::default();
    for finding in findings {
        let count = counts.entry((finding.rule, finding.identity.clone())).or_default();
        *count += 1;
        if *count > 1 {
            finding.number_identity(*count);
        }
    }
}
