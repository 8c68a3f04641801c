//! From changed classes to all the classes whose summaries a finding that touches them can need.
//!
//! First come the classes whose walks can pass through the change. Then, for each lock in a pair that
//! does, the classes that can take that lock, and so on with what they want under it.

use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::parallel::evenly;
use crate::program::{ClassId, MethodId, Program};
use crate::summary::{Group, Lock, LockKind, Pair, Summariser, Summary, Takers, Upstream};

struct Expansion<'a, 'p> {
    summariser: &'a Summariser<'p>,
    upstream: Upstream<'a, 'p>,
    /// Most changes lead to no lock.
    takers: OnceLock<Takers<'a, 'p>>,
    /// Those of the locks in the pairs that are followed.
    met: FxHashSet<Group>,
    /// Those, and the ones like them.
    groups: FxHashSet<Group>,
    /// Those that a pair which is followed waits for.
    initialisers: FxHashSet<MethodId>,
    /// Whether a wait for some signal or task is part of what is followed.
    is_awaited: bool,
    wants_queue: bool,
    has_lock_without_group: bool,
}

/// A summary, and those of its pairs that are yet to be followed, each with whether it passes through the change.
struct Unread {
    summary: Summary,
    pairs: Vec<(usize, bool)>,
}

impl Unread {
    fn new(program: &Program, summary: Summary, changed: &FxHashSet<ClassId>) -> Unread {
        let mut touches = Vec::with_capacity(summary.frames.len());
        for frame in &summary.frames {
            let is_changed = changed.contains(&program.owner(frame.method));
            touches.push(is_changed || frame.caller.is_some_and(|caller| touches[caller.frame.0 as usize]));
        }
        let is_touched = |pair: &Pair| {
            pair.held.iter().map(|held| held.at).chain([pair.at]).any(|place| touches[place.frame.0 as usize])
        };
        Unread { pairs: summary.pairs.iter().map(is_touched).enumerate().collect(), summary }
    }
}

/// The summaries in the order of their classes, as a full run has them.
pub fn summarise(summariser: &Summariser<'_>, changed: &FxHashSet<ClassId>) -> Vec<Summary> {
    let program = summariser.program;
    let mut expansion = Expansion {
        summariser,
        upstream: Upstream::new(summariser),
        takers: OnceLock::new(),
        met: FxHashSet::default(),
        groups: FxHashSet::default(),
        initialisers: FxHashSet::default(),
        is_awaited: false,
        wants_queue: false,
        has_lock_without_group: false,
    };
    expansion.upstream.add(changed.iter().flat_map(|&class| program.methods_of(class)));
    let mut is_done = vec![false; program.class_ids().count()];
    let mut all: Vec<Unread> = Vec::new();
    loop {
        let is_needed = |class: ClassId| {
            expansion.needs_everything()
                || expansion.upstream.has(class)
                || summariser.tracks_initialiser(class)
        };
        let classes: Vec<ClassId> = program
            .class_ids()
            .filter(|&class| is_needed(class) && !std::mem::replace(&mut is_done[class.index()], true))
            .collect();
        all.par_extend(
            evenly(summariser.summarise(&classes)).map(|summary| Unread::new(program, summary, changed)),
        );
        let known = expansion.extent();
        if is_done.contains(&false) {
            expansion.read(&mut all);
        }
        if classes.is_empty() && expansion.extent() == known {
            all.sort_by_key(|unread| unread.summary.class);
            return all.into_iter().map(|unread| unread.summary).collect();
        }
    }
}

impl Expansion<'_, '_> {
    fn extent(&self) -> (usize, bool, bool) {
        (self.groups.len() + self.initialisers.len(), self.is_awaited, self.needs_everything())
    }

    fn read(&mut self, all: &mut [Unread]) {
        let take_due = |Unread { summary, pairs }: &mut Unread| -> Vec<(usize, bool)> {
            let is_followed = |lock: Lock| match lock.kind {
                LockKind::Event | LockKind::Queue => self.is_awaited,
                LockKind::Init => self
                    .summariser
                    .initialiser_of(summary, lock)
                    .is_some_and(|method| self.initialisers.contains(&method)),
                _ => self.groups_of(summary, lock).flatten().any(|group| self.groups.contains(&group)),
            };
            let is_due = |&mut (pair, is_touched): &mut (usize, bool)| {
                is_touched || summary.pairs[pair].held.iter().any(|held| is_followed(held.lock))
            };
            pairs.extract_if(.., is_due).collect()
        };
        let due: Vec<_> = evenly(&mut *all).map(take_due).collect();
        for (Unread { summary, .. }, due) in all.iter().zip(due) {
            for (pair, is_touched) in due {
                if self.needs_everything() {
                    return;
                }
                self.follow(summary, &summary.pairs[pair], is_touched);
            }
        }
    }

    /// Any task on a queue may be the one that blocks it.
    fn needs_everything(&self) -> bool {
        self.has_lock_without_group || (self.wants_queue && self.is_awaited)
    }

    fn groups_of(&self, summary: &Summary, lock: Lock) -> impl Iterator<Item = Option<Group>> {
        let shared = summary.names_of(lock).iter().filter(|named| !named.name.is_local());
        shared.map(|named| self.summariser.group(&named.name))
    }

    fn follow_events(&mut self) {
        if !std::mem::replace(&mut self.is_awaited, true) {
            self.upstream.add(self.summariser.event_users());
        }
    }

    fn follow(&mut self, summary: &Summary, pair: &Pair, is_touched: bool) {
        if is_touched && pair.held.iter().any(|held| held.lock.kind == LockKind::Event) {
            self.follow_events();
        }
        // One finding tells of all the ways to a call that blocks.
        let mut methods: Vec<MethodId> =
            pair.blocks.map(|_| summary.method(pair.at.frame)).into_iter().collect();
        // And of all the locks over that call for which the UI thread waits.
        let starves = |lock| {
            pair.blocks.is_some()
                && self.groups_of(summary, lock).flatten().any(|group| self.summariser.is_wanted_by_ui(group))
        };
        let held = pair.held.iter().map(|held| held.lock);
        let held: Vec<Lock> =
            held.filter(|&lock| lock.kind.is_real() && (is_touched || starves(lock))).collect();
        for lock in held.into_iter().chain(pair.wanted) {
            let groups: Vec<Option<Group>> = self.groups_of(summary, lock).collect();
            match lock.kind {
                LockKind::Init => {
                    let initialiser = self.summariser.initialiser_of(summary, lock);
                    methods.extend(initialiser.filter(|&method| self.initialisers.insert(method)));
                }
                LockKind::Event => self.follow_events(),
                LockKind::Queue => self.wants_queue = true,
                _ => {
                    self.has_lock_without_group |= groups.contains(&None);
                    let new = groups.into_iter().flatten().filter(|&group| self.met.insert(group));
                    for group in new.flat_map(|group| self.summariser.groups_like(group)) {
                        if self.groups.insert(group) {
                            methods
                                .extend(self.takers.get_or_init(|| Takers::new(self.summariser)).of(group));
                        }
                    }
                }
            }
        }
        self.upstream.add(methods.into_iter());
    }
}
