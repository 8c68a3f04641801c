//! Every signal of the program, with what a thread must get on its way to give it.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::name_index::NameIndex;
use super::signal_needs::{Needs, needs_by_signal};
use crate::lift::ir::OpIndex;
use crate::name::Name;
use crate::program::{ClassId, Memo, MethodId, OpSite, Program};
use crate::summary::{Anchor, Lock, LockKind, LockName, NameStep, Named, Place, Signal, Summary, Term, Via};

pub struct Signallers<'s> {
    all: Vec<Signaller<'s>>,
    by_name: NameIndex<'s, usize>,
    /// What `by_name` gives, since each combination of ways asks again.
    matching: Memo<LockName, Vec<usize>>,
    /// Those whose object has no name that other threads know it by.
    unnamed: FxHashMap<ClassId, Vec<usize>>,
}

pub struct Signaller<'s> {
    summary: &'s Summary,
    at: Place,
    /// Those of all the summary's signals. Many are never asked for.
    needs: Arc<OnceLock<FxHashMap<Place, Needs<'s>>>>,
    /// An initialiser puts the first items in its own queue, before any thread can wait for one.
    pub is_early: bool,
    site: (MethodId, Option<OpIndex>),
    /// The class of an entry point that the program calls only on private parts, where the callers' walks follow it.
    stands_for_others: Option<Name>,
}

impl<'s> Signallers<'s> {
    pub fn new(program: &'s Program, summaries: &'s [Summary]) -> Self {
        let (mut all, mut names, mut unnamed) = (Vec::new(), Vec::new(), FxHashMap::<_, Vec<_>>::default());
        for summary in summaries.iter().filter(|summary| !summary.signals.is_empty()) {
            let needs = Arc::default();
            for signal in &summary.signals {
                let own = summary.names_of(Lock { object: signal.object, kind: LockKind::Event });
                names.extend(own.iter().map(|named| (&named.name, all.len())));
                if own.iter().all(|named| named.name.is_local()) {
                    unnamed.entry(summary.class).or_default().push(all.len());
                }
                all.push(Signaller {
                    summary,
                    at: signal.at,
                    needs: Arc::clone(&needs),
                    is_early: is_early(program, summary, signal),
                    site: (summary.method(signal.at.frame), signal.at.op),
                    stands_for_others: stands_for_others(program, summary, signal),
                });
            }
        }
        Signallers {
            all,
            by_name: NameIndex::new(program, names.into_iter()),
            matching: Memo::default(),
            unnamed,
        }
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

impl<'s> Signaller<'s> {
    fn all_needs(&self, program: &Program) -> Option<&Needs<'s>> {
        self.needs.get_or_init(|| needs_by_signal(program, self.summary)).get(&self.at)
    }

    pub fn needs(&self, program: &Program) -> &[&'s LockName] {
        self.all_needs(program).map_or(&[], |needs| &needs.on_all_ways)
    }

    /// For a task that signals once: what it needs on any of its ways. No later call makes up for a task that is stuck.
    pub fn may_need(&self, program: &Program) -> impl Iterator<Item = &&'s LockName> {
        let needs = self.all_needs(program).filter(|_| ends_task(program, self.summary, self.at));
        needs.into_iter().flat_map(|needs| needs.on_all_ways.iter().chain(&needs.on_some_ways))
    }

    /// Whether it is the task's own signal, as another walk sees it, or one that the task gives in its place.
    pub fn is_outcome_of(&self, program: &Program, task: &Signaller<'_>) -> bool {
        let ((method, own), (other, later)) = (self.site, task.site);
        method == other && later.is_some_and(|later| !program.method(method).body.leads(own, later, &[]))
    }

    /// Whether it signals only objects of outside code, while the wait is in a private one.
    pub fn misses(&self, program: &Program, awaited: &[Named]) -> bool {
        self.stands_for_others
            .is_some_and(|class| awaited.iter().all(|named| is_in_private_part(program, &named.name, class)))
    }
}

fn stands_for_others(program: &Program, summary: &Summary, signal: &Signal) -> Option<Name> {
    let (frame, terms) = (summary.frame(signal.at.frame), &summary.terms);
    let root = summary.method(frame.root);
    let is_on_part = |site: OpSite| program.is_on_confined_part(program.code(site.method).call_site(site.op));
    let is_kept_by_receiver = |part| match terms.term(part) {
        Term::Field(_, field) => program.is_confined(field),
        term => matches!(term, Term::This(..)),
    };
    (terms.path(signal.object).all(is_kept_by_receiver)
        && frame.strand == frame.root
        && !program.marks(root).is_callback
        && !program.overrides_general_type(root)
        && program.possible_callers(root).all(is_on_part))
    .then(|| program.class_name(program.owner(root)))
}

/// Whether the object is, or is owned by, one of the class that only its owner has.
fn is_in_private_part(program: &Program, name: &LockName, class: Name) -> bool {
    let is_part = |field| {
        program.is_confined(field)
            && program.field_type(field).is_some_and(|own| program.hierarchy.is_subtype(own, class))
    };
    matches!(name.anchor, Anchor::Static(field) if is_part(field))
        || name.steps.iter().any(|step| matches!(*step, NameStep::Field(field) if is_part(field)))
}

/// Whether a task gives the signal, and in no loop.
fn ends_task(program: &Program, summary: &Summary, signal: Place) -> bool {
    let strand = summary.frame(signal.frame).strand;
    let is_in_loop = |place: Place| {
        place.op.is_some_and(|op| program.method(summary.method(place.frame)).body.block_at(op).in_loop())
    };
    matches!(summary.frame(strand).via, Via::HandOff { .. })
        && !summary.stack(signal).take_while(|place| place.frame != strand).any(is_in_loop)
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
