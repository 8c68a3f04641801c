//! Keeps a walk small by skipping the calls that can show nothing new.
//!
//! A cycle uses one held lock of each thread, and further held locks can only prevent it. So a
//! method is entered again only if some lock is now held with other company than before, or the
//! way there has other [premises](super::premises).

use std::hash::{Hash, Hasher};
use std::ops::Range;

use smallvec::SmallVec;

use super::heap::Obj;
use super::pairs::{Held, Hold, Lock, Place, Thread};
use crate::limits::{GUARD_SETS, WAYS_PER_CALL};
use crate::numbering::Numbering;
use crate::program::MethodId;

/// All that must be equal for one visit to stand for another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Situation {
    pub method: MethodId,
    pub thread: Thread,
    /// Differs between calls whose order in time matters.
    pub epoch: Option<Place>,
    pub modes: [bool; 4],
}

/// A lock, with the place of its signal if it is owed: each signaller needs pairs of its own.
type Key = (Lock, Option<(Place, Hold)>);

/// For the sake of which lock a visit is made, or with `None` with nothing held.
#[derive(PartialEq, Eq)]
struct Occasion(Situation, Option<Key>);

impl Hash for Occasion {
    /// The rest is nearly always the same.
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let Occasion(Situation { method, epoch, .. }, key) = *self;
        let number = |place: Option<Place>| {
            place.map_or(0, |place| place.frame.0 ^ u32::from(place.op.unwrap_or(0)) << 16)
        };
        (method, number(epoch), key.map(|(lock, owed)| (lock.object, number(owed.map(|(at, _)| at)))))
            .hash(hasher);
    }
}

#[derive(Default)]
pub struct Visited {
    visits: Vec<Visit>,
    /// The arguments and the locks of all visits.
    args: Vec<Obj>,
    held: Vec<Key>,
    occasions: Vec<Occasion>,
    numbering: Numbering,
    by_occasion: Vec<SmallVec<[u32; 4]>>,
}

struct Visit {
    args: Range<usize>,
    held: Range<usize>,
    caller: Option<Place>,
    /// It was made only for its premises, and counts toward no limit but its own.
    is_second_way: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Novelty {
    New,
    /// Seen, but only by ways that a check may refute while this one stands.
    SecondWay,
    /// New, but past a limit.
    TooMany,
    Seen,
}

impl Visited {
    pub fn clear(&mut self) {
        let Visited { visits, args, held, occasions, numbering, by_occasion } = self;
        visits.clear();
        args.clear();
        held.clear();
        occasions.clear();
        numbering.clear();
        by_occasion.clear();
    }

    /// `stands_for_it` is asked of the callers of the visits that are like this one.
    pub fn enter(
        &mut self,
        (situation, caller): (Situation, Option<Place>),
        args: impl Iterator<Item = Obj>,
        held: &[Held],
        is_own: impl Fn(&Held) -> bool,
        stands_for_it: impl Fn(Option<Place>) -> bool,
        contexts: usize,
    ) -> Novelty {
        let (first_arg, first_lock) = (self.args.len(), self.held.len());
        self.args.extend(args);
        let mut own = SmallVec::<[Key; 4]>::new();
        for entry in held.iter().filter(|held| held.how != Hold::Reentered) {
            let key = (entry.lock, entry.how.is_signal().then_some((entry.at, entry.how)));
            if !self.held[first_lock..].contains(&key) {
                self.held.push(key);
                if is_own(entry) {
                    own.push(key);
                }
            }
        }
        let (args, held) = (&self.args[first_arg..], &self.held[first_lock..]);
        let mut novelty = Novelty::Seen;
        for index in 0..own.len().max(1) {
            let occasion =
                self.numbering.place(&mut self.occasions, Occasion(situation, own.get(index).copied()));
            if occasion as usize == self.by_occasion.len() {
                self.by_occasion.push(SmallVec::new());
            }
            let earlier = &mut self.by_occasion[occasion as usize];
            let alike = || {
                let visits = earlier.iter().map(|&visit| &self.visits[visit as usize]);
                visits.filter(|visit| self.args[visit.args.clone()] == *args)
            };
            let covers =
                |visit: &&Visit| self.held[visit.held.clone()].iter().all(|lock| held.contains(lock));
            let covering = || alike().filter(covers);
            if covering().next().is_some() {
                if covering().count() < WAYS_PER_CALL && !covering().any(|visit| stands_for_it(visit.caller))
                {
                    earlier.push(self.visits.len() as u32);
                    novelty = novelty.min(Novelty::SecondWay);
                }
                continue;
            }
            let count = alike().filter(|visit| !visit.is_second_way).count();
            let all = earlier.iter().filter(|&&visit| !self.visits[visit as usize].is_second_way).count();
            if count < GUARD_SETS.min(contexts) && all < contexts + count * 2 {
                earlier.push(self.visits.len() as u32);
                novelty = Novelty::New;
            } else {
                novelty = novelty.min(Novelty::TooMany);
            }
        }
        if novelty <= Novelty::SecondWay {
            let (args, held) = (first_arg..self.args.len(), first_lock..self.held.len());
            self.visits.push(Visit { args, held, caller, is_second_way: novelty == Novelty::SecondWay });
        } else {
            self.args.truncate(first_arg);
            self.held.truncate(first_lock);
        }
        novelty
    }
}
