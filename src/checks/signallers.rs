//! Every signal of the program, with what a thread must get on its way to give it.

use rustc_hash::FxHashMap;

use super::graph::Way;
use super::name_index::NameIndex;
use crate::lift::ir::OpIndex;
use crate::models::MethodModel;
use crate::program::{ClassId, Memo, Program};
use crate::summary::{
    Held, Hold, Lock, LockKind, LockName, NameStep, Named, Pair, Place, Signal, Summary, Term,
};

pub struct Signallers<'s> {
    all: Vec<Signaller<'s>>,
    by_name: NameIndex<'s, usize>,
    /// What `by_name` gives, since each combination of ways asks again.
    matching: Memo<LockName, Vec<usize>>,
    /// Those whose object has no name that other threads know it by.
    unnamed: FxHashMap<ClassId, Vec<usize>>,
    /// For a signal that gives back a permit or an item: where its thread waits for that.
    borrowings: FxHashMap<(ClassId, Held), Vec<Place>>,
}

pub struct Signaller<'s> {
    pub needs: Vec<&'s LockName>,
    /// An initialiser puts the first items in its own queue, before any thread can wait for one.
    pub is_early: bool,
}

impl<'s> Signallers<'s> {
    pub fn new(program: &'s Program, summaries: &'s [Summary]) -> Self {
        let (mut all, mut names, mut unnamed) = (Vec::new(), Vec::new(), FxHashMap::<_, Vec<_>>::default());
        let mut borrowings = FxHashMap::<_, Vec<_>>::default();
        for summary in summaries.iter().filter(|summary| !summary.signals.is_empty()) {
            for pair in &summary.pairs {
                for &owed in pair.held.iter().filter(|owed| borrows(program, summary, pair, owed)) {
                    borrowings.entry((summary.class, owed)).or_default().push(pair.at);
                }
            }
            let on_the_way = needs_by_signal(program, summary);
            for signal in &summary.signals {
                let own = summary.names_of(Lock { object: signal.object, kind: LockKind::Event });
                names.extend(own.iter().map(|named| (&named.name, all.len())));
                if own.iter().all(|named| named.name.is_local()) {
                    unnamed.entry(summary.class).or_default().push(all.len());
                }
                let mut needs = on_the_way.get(&signal.at).cloned().unwrap_or_default();
                needs.sort_unstable();
                needs.dedup();
                all.push(Signaller { needs, is_early: is_early(program, summary, signal) });
            }
        }
        Signallers {
            all,
            by_name: NameIndex::new(program, names.into_iter()),
            matching: Memo::default(),
            unnamed,
            borrowings,
        }
    }

    /// Whether the thread has yet to take what it will give back. Until then it keeps nobody waiting.
    pub fn has_yet_to_borrow(&self, program: &Program, way: &Way<'_>) -> bool {
        let mut waits = self.borrowings.get(&(way.summary.class, *way.held)).into_iter().flatten();
        waits.any(|&wait| comes_only_before(program, way.summary, way.pair.at, wait))
    }

    /// Those that can end a wait. What `class` keeps in a collection, it may also signal under no name.
    pub fn of(&self, awaited: &[Named], class: ClassId) -> Vec<&Signaller<'s>> {
        let is_element = |named: &Named| matches!(named.name.steps.last(), Some(NameStep::Element(_)));
        let unnamed = self.unnamed.get(&class).filter(|_| awaited.iter().any(is_element));
        let matching = |name: &LockName| self.matching.get(name.clone(), || self.by_name.matching(name));
        let named = awaited.iter().flat_map(|named| matching(&named.name));
        named.chain(unnamed.into_iter().flatten()).map(|&index| &self.all[index]).collect()
    }
}

fn needs_by_signal<'s>(program: &Program, summary: &'s Summary) -> FxHashMap<Place, Vec<&'s LockName>> {
    let mut needs = FxHashMap::<_, Vec<_>>::default();
    for pair in &summary.pairs {
        let Some(wanted) = pair.wanted else { continue };
        let signals = pair.held.iter().filter(|held| held.how == Hold::Owed).map(|held| held.at);
        for signal in signals.filter(|&signal| is_unavoidable(program, summary, pair, signal)) {
            needs.entry(signal).or_default().extend(summary.names_of(wanted).iter().map(|named| &named.name));
        }
    }
    needs
}

/// Whether the pair is a wait for the event that is owed, and always comes before the signal.
fn borrows(program: &Program, summary: &Summary, pair: &Pair, owed: &Held) -> bool {
    // A monitor's waiters each have their own condition, and a barrier's signal as they wait.
    let only_takes = |model: &MethodModel| {
        model.signals.is_none() && model.awaits.is_some_and(|awaits| awaits.releases.is_none())
    };
    let code = |place: Place| program.code(summary.method(place.frame));
    let follows_signal = |place: Place| {
        (0..place.op.unwrap_or(0)).any(|op| code(place).model_at(op).is_some_and(|it| it.signals.is_some()))
    };
    owed.how == Hold::Owed
        && pair.wanted.is_some_and(|wanted| summary.terms.is_same_lock(wanted, owed.lock))
        && pair.at.op.and_then(|op| code(pair.at).model_at(op)).is_some_and(only_takes)
        && is_unavoidable(program, summary, pair, owed.at)
        && !summary.stack(pair.at).take_while(|place| place.frame != owed.at.frame).any(follows_signal)
}

/// Whether a thread passes `first` before `second` and not after it, but for the turns of a loop.
fn comes_only_before(program: &Program, summary: &Summary, first: Place, second: Place) -> bool {
    let fork =
        summary.stack(first).find_map(|a| Some((a, summary.stack(second).find(|b| b.frame == a.frame)?)));
    let Some((Place { frame, op: earlier }, Place { op: Some(later), .. })) = fork else { return false };
    let Some(earlier) = earlier else { return true };
    let code = program.code(summary.method(frame));
    let block = code.body.block_of(earlier);
    // A walk enters a method once for all the calls that are alike.
    let is_called_again = |op: OpIndex| {
        let callee = code.callee_at(op).and_then(|callee| callee.declared);
        summary.frames_below(frame, first).any(|below| Some(below.method) == callee)
    };
    earlier < later
        && (block == code.body.block_of(later) || code.body.blocks_before(later)[usize::from(block)])
        && !(later + 1..code.body.ops.len() as OpIndex).any(is_called_again)
}

/// Whether every way to the signal at `signal` passes the pair.
fn is_unavoidable(program: &Program, summary: &Summary, pair: &Pair, signal: Place) -> bool {
    let body = |place: Place| &program.method(summary.method(place.frame)).body;
    // A lock that was held before the signal's method began is in a frame above it.
    let Some(depth) = summary.stack(pair.at).position(|place| place.frame == signal.frame) else {
        return true;
    };
    summary.stack(pair.at).take(depth + 1).all(|place| match (place.op, signal.op) {
        (Some(op), Some(signal_op)) if place.frame == signal.frame => {
            op == signal_op || !body(place).leads(None, signal_op, &[op])
        }
        (op, _) => op.is_none_or(|op| {
            body(place).block_at(op).is_unconditional() || leads_to_signal(program, summary, place)
        }),
    })
}

/// Whether the op is the lock around a signal that its own method gives.
fn leads_to_signal(program: &Program, summary: &Summary, place: Place) -> bool {
    let code = program.code(summary.method(place.frame));
    let mut signals = code
        .body
        .indexed_ops()
        .map(|(op, _)| op)
        .filter(|&op| code.model_at(op).is_some_and(|model| model.signals.is_some()))
        .peekable();
    signals.peek().is_some() && signals.all(|signal| !code.body.leads(None, signal, place.op.as_slice()))
}

fn is_early(program: &Program, summary: &Summary, signal: &Signal) -> bool {
    let (frame, terms) = (summary.frame(signal.at.frame), &summary.terms);
    let root = summary.method(frame.root);
    let is_being_made = |owner| match terms.term(owner) {
        Term::Param(method, 0, _) => method == root && program.method(root).is_constructor(),
        Term::Static(field) => {
            program.field(field).class == Some(summary.class) && program.method(root).is_class_initialiser()
        }
        _ => false,
    };
    let model = signal.at.op.and_then(|op| program.code(frame.method).model_at(op));
    frame.strand == frame.root
        && model.is_some_and(|model| model.stores.is_some())
        && terms.path(signal.object).last().is_some_and(is_being_made)
}
