//! The premises of a whole way.
//!
//! One way stands for all that get to the same method with the same locks, and if it is refuted they are lost
//! with it. So it may only stand for those that have all its premises.

use smallvec::SmallVec;

use super::{Frame, Place, Summariser, Summary, Traits};
use crate::lift::ir::OpIndex;
use crate::limits::CALLS_SEARCHED_FOR_FLAGS;
use crate::models::MethodModel;
use crate::program::{MethodId, OpSite, Premise};
use crate::rule::Rule;

pub struct Premises(SmallVec<[Premise; 4]>);

impl Premises {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn are_among(&self, others: &Premises) -> bool {
        self.0.iter().all(|premise| others.0.contains(premise))
    }
}

impl Summariser<'_> {
    /// Those of the way to `end`.
    pub fn premises(&self, summary: &Summary, end: Place) -> Premises {
        self.premises_along(summary, searched(summary, end), false)
    }

    /// Whether a visit from `earlier` will do for the frame.
    pub(super) fn stands_for(&self, summary: &Summary, earlier: Option<Place>, frame: &Frame) -> bool {
        let (Some(earlier), Some(caller)) = (earlier, frame.caller) else { return true };
        let is_to_wait = self.goals.waits_at_once(frame.method);
        let own: SmallVec<[Place; CALLS_SEARCHED_FOR_FLAGS]> = searched(summary, caller).collect();
        let apart = searched(summary, earlier).filter(|place| !own.contains(place));
        let needed = self.premises_along(summary, apart, is_to_wait);
        needed.is_empty() || needed.are_among(&self.premises_along(summary, own.into_iter(), is_to_wait))
    }

    fn premises_along(
        &self,
        summary: &Summary,
        places: impl Iterator<Item = Place>,
        is_to_wait: bool,
    ) -> Premises {
        let (program, mut all) = (self.program, SmallVec::new());
        for place in places {
            let (frame, method) = (summary.frame(place.frame), summary.method(place.frame));
            all.extend_from_slice(place.op.map_or(&[], |op| program.premises_at(OpSite { method, op })));
            if is_to_wait && place.op.is_some_and(|op| self.follows_preparation(method, op)) {
                all.push(Premise::of((method, place.op)));
            }
            if frame.caller.is_none() && program.is_internal(program.owner(method)) {
                all.extend(self.held_by_all_callers(method).iter().map(|group| Premise::of(("held", group))));
            }
            if program.has_silencers() {
                let silenced = Rule::ALL.into_iter().filter(|&rule| program.silences(method, rule));
                all.extend(silenced.map(|rule| Premise::of(("silenced", rule))));
            }
        }
        Premises(all)
    }

    /// Whether the method has signalled, interrupted or waited before the op, which excuses a wait there.
    fn follows_preparation(&self, method: MethodId, op: OpIndex) -> bool {
        let code = self.program.code(method);
        let prepares = |it: &MethodModel| it.can_signal() || it.can_await() || it.interrupts.is_some();
        let signals =
            |earlier| self.reach.step(method, earlier).is_some_and(|it| it.traits.contains(Traits::SIGNALS));
        (0..op).any(|earlier| code.model_at(earlier).is_some_and(prepares) || signals(earlier))
    }
}

fn searched(summary: &Summary, end: Place) -> impl Iterator<Item = Place> {
    summary.stack(end).take(CALLS_SEARCHED_FOR_FLAGS)
}
