//! From changed classes to all the classes whose summaries a finding that touches them can need.
//!
//! First come the classes whose walks can pass through the change. Then, for each lock in a pair that
//! does, the classes that can take that lock, and so on with what they want under it.

use rustc_hash::FxHashSet;

use crate::program::{ClassId, MethodId};
use crate::summary::{Group, Lock, LockKind, Pair, Summariser, Summary, Upstream};

struct Expansion<'a, 'p> {
    summariser: &'a Summariser<'p>,
    changed: &'a FxHashSet<ClassId>,
    upstream: Upstream<'a, 'p>,
    groups: FxHashSet<Group>,
    /// Whether a wait for some signal or task is part of what is followed.
    is_awaited: bool,
    needs_everything: bool,
}

/// The summaries in the order of their classes, as a full run has them.
pub fn summarise(summariser: &Summariser<'_>, changed: &FxHashSet<ClassId>) -> Vec<Summary> {
    let program = summariser.program;
    let mut expansion = Expansion {
        summariser,
        changed,
        upstream: Upstream::new(summariser),
        groups: FxHashSet::default(),
        is_awaited: false,
        needs_everything: false,
    };
    expansion.upstream.add(changed.iter().flat_map(|&class| program.methods_of(class)));
    let mut is_done = vec![false; program.class_ids().count()];
    let mut summaries = Vec::new();
    loop {
        let is_needed = |class: ClassId| {
            expansion.needs_everything
                || expansion.upstream.has(class)
                || summariser.tracks_initialiser(class)
        };
        let classes: Vec<ClassId> = program
            .class_ids()
            .filter(|&class| is_needed(class) && !std::mem::replace(&mut is_done[class.index()], true))
            .collect();
        summaries.extend(summariser.summarise(&classes));
        let known = expansion.extent();
        summaries.iter().for_each(|summary| expansion.read(summary));
        if classes.is_empty() && expansion.extent() == known {
            summaries.sort_by_key(|summary| summary.class);
            return summaries;
        }
    }
}

impl Expansion<'_, '_> {
    fn extent(&self) -> (usize, bool, bool) {
        (self.groups.len(), self.is_awaited, self.needs_everything)
    }

    fn read(&mut self, summary: &Summary) {
        let program = self.summariser.program;
        let mut touches = Vec::with_capacity(summary.frames.len());
        for frame in &summary.frames {
            let is_changed = self.changed.contains(&program.owner(frame.method));
            touches.push(is_changed || frame.caller.is_some_and(|caller| touches[caller.frame.0 as usize]));
        }
        for pair in summary.pairs.iter().filter(|_| !self.needs_everything).collect::<Vec<_>>() {
            let mut places = pair.held.iter().map(|held| held.at).chain([pair.at]);
            let is_touched = places.any(|place| touches[place.frame.0 as usize]);
            let is_followed = |lock: Lock| match lock.kind {
                LockKind::Event | LockKind::Queue => self.is_awaited,
                LockKind::Init => false,
                _ => self.groups_of(summary, lock).flatten().any(|group| self.groups.contains(&group)),
            };
            if is_touched || pair.held.iter().any(|held| is_followed(held.lock)) {
                self.follow(summary, pair, is_touched);
            }
        }
    }

    fn groups_of(&self, summary: &Summary, lock: Lock) -> impl Iterator<Item = Option<Group>> {
        let shared = summary.names_of(lock).iter().filter(|named| !named.name.is_local());
        shared.map(|named| self.summariser.group(&named.name))
    }

    fn follow(&mut self, summary: &Summary, pair: &Pair, is_touched: bool) {
        if is_touched && pair.held.iter().any(|held| held.lock.kind == LockKind::Event) {
            self.is_awaited = true;
            self.upstream.add(self.summariser.signallers().iter().copied());
        }
        // One finding tells of all the ways to a call that blocks.
        let mut methods: Vec<MethodId> =
            pair.blocks.map(|_| summary.method(pair.at.frame)).into_iter().collect();
        let held =
            pair.held.iter().filter(|held| is_touched && held.lock.kind.is_real()).map(|held| held.lock);
        for lock in held.chain(pair.wanted) {
            let groups: Vec<Option<Group>> = self.groups_of(summary, lock).collect();
            match lock.kind {
                // Initialisers that may be in a cycle are always summarised.
                LockKind::Init => methods.extend(self.summariser.initialiser_of(summary, lock)),
                LockKind::Event => {
                    self.is_awaited = true;
                    methods.extend(self.summariser.signallers());
                }
                // Any task on the queue may be the one that blocks it.
                LockKind::Queue => self.needs_everything |= self.is_awaited,
                _ => {
                    self.needs_everything |= groups.contains(&None);
                    for group in groups.into_iter().flatten().filter(|&group| self.groups.insert(group)) {
                        methods.extend(self.summariser.takers(group));
                    }
                }
            }
        }
        self.upstream.add(methods.into_iter());
    }
}
