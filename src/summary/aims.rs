//! Whether a call far from the locks held is still worth following.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Summariser;
use super::flow::State;
use super::goals::{Aim, Goals, Group};
use super::heap::Heap;
use super::pairs::{Frame, Held, Hold, Lock, LockKind, Thread};
use super::queue::Call;
use super::walk::{Point, Walk};
use crate::limits::{DEPTH_OF_NEIGHBOUR, DOUBT_OF_NEIGHBOUR, ENOUGH_PAIRS, FREE_CALLS};
use crate::program::MethodId;
use crate::small::copied;

/// What one walk has found of its goals.
#[derive(Default)]
pub(super) struct Progress {
    groups: KnownGroups,
    found: FxHashMap<(Group, Result<Group, Aim>), u32>,
}

type KnownGroups = FxHashMap<Lock, SmallVec<[Group; 2]>>;

fn groups_of<'a>(known: &'a mut KnownGroups, heap: &mut Heap<'_>, goals: &Goals, lock: Lock) -> &'a [Group] {
    known.entry(lock).or_insert_with(|| {
        heap.names(lock).iter().filter_map(|named| goals.group(heap.program, &named.name)).collect()
    })
}

impl Walk<'_, '_> {
    pub(super) fn has_free_calls(&self, frame: &Frame) -> bool {
        self.summary.frames.len() < self.free_calls || self.is_exhaustive || frame.is_lockless
    }

    /// Whether a lock or a blocking call at this doubt from the last acquisition is close enough to count in any case.
    pub(super) fn is_neighbour(&self, point: &Point, doubt: u32) -> bool {
        let frame = self.summary.frame(point.place.frame);
        let is_close = |held: &Held| {
            let from = self.summary.frame(held.at.frame);
            from.is_own && frame.depth - from.depth < DEPTH_OF_NEIGHBOUR
        };
        doubt <= DOUBT_OF_NEIGHBOUR && (frame.is_own || point.state.held.iter().any(is_close))
    }

    /// Whether a call that is like an earlier one may be entered for its premises. It lies at `doubt` from the
    /// last acquisition. Only a small walk can afford that for all calls from its own code.
    pub(super) fn is_worth_second_way(&mut self, call: &Call, doubt: u32) -> bool {
        let Call { frame, ref held, thread, epoch, .. } = *call;
        let Some(place) = frame.caller else { return false };
        let is_near = frame.is_second_way || (self.frame(place.frame).is_own && doubt <= DOUBT_OF_NEIGHBOUR);
        is_near
            && (self.summary.frames.len() < FREE_CALLS || held.is_empty() || {
                let point = Point { place, state: State::new(held.clone(), thread), epoch };
                self.leads_to_goal(&point, frame.method, frame.doubt)
            })
    }

    fn groups(&mut self, lock: Lock) -> SmallVec<[Group; 2]> {
        copied(groups_of(&mut self.progress.groups, &mut self.heap, &self.summariser.goals, lock))
    }

    /// Counts a new pair toward the goals of each lock that it holds.
    pub(super) fn note_progress(&mut self, point: &Point, wanted: Option<Lock>) {
        let reached: SmallVec<[_; 2]> = match wanted {
            Some(lock) if lock.kind.is_real() => self.groups(lock).into_iter().map(Ok).collect(),
            Some(_) => [Err(Aim::Wait)][..].into(),
            None => [Err(Aim::Blocking)][..].into(),
        };
        for held in point.state.held.iter() {
            if held.lock.kind.is_real()
                && held.how != Hold::Reentered
                && self.summary.frame(held.at.frame).is_own
            {
                for key in self
                    .groups(held.lock)
                    .into_iter()
                    .flat_map(|group| reached.iter().map(move |&goal| (group, goal)))
                {
                    *self.progress.found.entry(key).or_default() += 1;
                }
            }
        }
    }

    /// Whether `method`, entered with this doubt, can reach something that makes a finding with a lock held here.
    pub(super) fn leads_to_goal(&mut self, point: &Point, method: MethodId, doubt: u32) -> bool {
        let Walk { summariser: Summariser { goals, .. }, heap, summary, progress, .. } = self;
        point.state.held.iter().filter(|held| held.how != Hold::Reentered).any(|held| {
            let from = summary.frame(held.at.frame);
            let leads_to = |aim| goals.leads_to(aim, method, doubt - from.doubt);
            match held.lock.kind {
                _ if !from.is_own => false,
                LockKind::Queue if point.state.thread == Thread::Ui => {
                    let is_far =
                        from.caller.is_none() && summary.frame(point.place.frame).depth > DEPTH_OF_NEIGHBOUR;
                    leads_to(Aim::Stall)
                        && goals.nearest_ui.answers_for(
                            method,
                            doubt - from.doubt,
                            is_far.then_some(summary.class),
                        )
                }
                LockKind::Queue | LockKind::Event => leads_to(Aim::Obstacle),
                LockKind::Init => leads_to(Aim::Wait),
                _ => groups_of(&mut progress.groups, heap, goals, held.lock).iter().any(|&group| {
                    let is_open = |goal| {
                        progress
                            .found
                            .get(&(group, goal))
                            .is_none_or(|&count| count < ENOUGH_PAIRS[usize::from(goal == Ok(group))])
                    };
                    goals.leads_to_partner(group, method, doubt - from.doubt, |partner| is_open(Ok(partner)))
                        || (leads_to(Aim::Wait) && is_open(Err(Aim::Wait)))
                        || (goals.is_wanted_by_ui(group)
                            && leads_to(Aim::Blocking)
                            && is_open(Err(Aim::Blocking)))
                }),
            }
        })
    }
}
