//! Keeps a walk small by skipping the calls that can show nothing new.
//!
//! A cycle uses one held lock of each thread, and further held locks can only prevent it. So a
//! method is entered again only if some lock is now held with other company than before.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::heap::Objs;
use super::pairs::{Held, Hold, Lock, Place, Thread};
use crate::limits::GUARD_SETS;
use crate::program::MethodId;

/// All that must be equal for one visit to stand for another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Situation {
    pub method: MethodId,
    pub thread: Thread,
    /// Differs between calls whose order in time matters.
    pub epoch: Option<Place>,
    pub modes: [bool; 3],
}

/// A lock, with the place of its signal if it is owed: each signaller needs pairs of its own.
type Key = (Lock, Option<Place>);

#[derive(Default)]
pub struct Visited(FxHashMap<Situation, Vec<Visit>>);

struct Visit {
    args: Objs,
    held: SmallVec<[Key; 2]>,
}

pub enum Novelty {
    New,
    Seen,
    /// New, but past a limit.
    TooMany,
}

impl Visited {
    pub fn enter(&mut self, situation: Situation, args: Objs, held: &[Held], contexts: usize) -> Novelty {
        let distinct = held.iter().filter(|held| held.how != Hold::Reentered);
        let held: SmallVec<[Key; 2]> =
            distinct.map(|held| (held.lock, (held.how == Hold::Owed).then_some(held.at))).collect();
        let visits = self.0.entry(situation).or_default();
        let mut novelty = Novelty::Seen;
        for lock in held.iter().map(Some).chain(held.is_empty().then_some(None)) {
            let with_lock = visits
                .iter()
                .filter(|visit| lock.map_or(visit.held.is_empty(), |lock| visit.held.contains(lock)));
            let (mut same_args, mut other_args, mut is_covered) = (0, 0, false);
            for visit in with_lock {
                *if visit.args == args { &mut same_args } else { &mut other_args } += 1;
                is_covered |= visit.args == args && visit.held.iter().all(|lock| held.contains(lock));
            }
            if is_covered {
                continue;
            }
            if same_args < GUARD_SETS && (same_args > 0 || other_args < contexts) {
                visits.push(Visit { args, held });
                return Novelty::New;
            }
            novelty = Novelty::TooMany;
        }
        novelty
    }
}
