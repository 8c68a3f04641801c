//! Which methods can take a lock or use an event, for a run that summarises only some classes.

use rustc_hash::FxHashMap;

use super::Summariser;
use super::goals::Group;
use super::heap::{Heap, Term};
use super::names::{Anchor, LockName};
use super::pairs::{Lock, LockKind, Summary};
use crate::program::{ClassId, Flow, MethodId, Origin, Program};

pub struct Takers<'a, 'p> {
    summariser: &'a Summariser<'p>,
    /// By group: those of the fields that one of its locks is put in. A walk knows such a field by its content.
    borrowers: FxHashMap<Group, Vec<Group>>,
}

impl<'a, 'p> Takers<'a, 'p> {
    pub fn new(summariser: &'a Summariser<'p>) -> Self {
        let program = summariser.program;
        let (mut borrowers, mut heap) = (FxHashMap::<_, Vec<_>>::default(), Heap::new(program));
        let borrowed =
            summariser.goals.field_groups().filter(|&(field, _)| !program.field_facts(field).is_owned);
        for (field, borrower) in borrowed {
            for &origin in &program.origins(Flow::Field(field, false)).list {
                let lender = name_at_home(&mut heap, origin).and_then(|name| summariser.group(&name));
                lender.into_iter().for_each(|lender| borrowers.entry(lender).or_default().push(borrower));
            }
        }
        Takers { summariser, borrowers }
    }

    /// The methods that take a lock of the group, or one that only their callers can name.
    pub fn of(&self, group: Group) -> impl Iterator<Item = MethodId> + '_ {
        let goals = &self.summariser.goals;
        let groups = self.borrowers.get(&group).into_iter().flatten().copied().chain([group]);
        groups.flat_map(|group| &goals.takers[group as usize]).chain(&goals.takers_of_unnamed).copied()
    }
}

fn name_at_home(heap: &mut Heap<'_>, origin: Origin) -> Option<LockName> {
    let kind = LockKind::Monitor;
    match origin {
        Origin::Instance(class) => {
            Some(LockName { anchor: Anchor::Type(class), steps: Default::default(), kind })
        }
        Origin::Made(site) => {
            let object = heap.at_home(site);
            heap.lock_name(Lock { object, kind })
        }
    }
}

impl Summariser<'_> {
    pub fn group(&self, name: &LockName) -> Option<Group> {
        self.goals.group(self.program, name)
    }

    /// The group, and those that can have the same locks: an interface's and its classes'.
    pub fn groups_like(&self, group: Group) -> Vec<Group> {
        let own = self.goals.class_groups().find(|&(_, other)| other == group);
        let Some((own, _)) = own else { return vec![group] };
        let related =
            self.goals.class_groups().filter(|&(class, _)| self.program.hierarchy.are_related(class, own));
        related.map(|(_, group)| group).collect()
    }

    pub fn is_wanted_by_ui(&self, group: Group) -> bool {
        self.goals.is_wanted_by_ui(group)
    }

    /// The methods that wait, signal, start a task, or are the body of a thread.
    pub fn event_users(&self) -> impl Iterator<Item = MethodId> + '_ {
        let referrers = self.program.class_ids().filter(|&class| refers_to_event(self.program, class));
        self.goals
            .event_users
            .iter()
            .copied()
            .chain(referrers.flat_map(|class| self.program.methods_of(class)))
    }

    pub fn initialiser_of(&self, summary: &Summary, lock: Lock) -> Option<MethodId> {
        let Term::Class(class) = summary.terms.term(lock.object) else { return None };
        self.program.class_initialiser(self.program.class_named(class)?)
    }
}

/// As in `latch::countDown`.
fn refers_to_event(program: &Program, class: ClassId) -> bool {
    let mut models = program.lambdas_of(class).filter_map(|(_, callee)| callee.model());
    models.any(|model| model.can_signal() || model.can_await())
}
