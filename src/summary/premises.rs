//! The premises of a whole way.
//!
//! One way stands for all that get to the same method with the same locks, and if it is refuted they are lost
//! with it. So it may only stand for those that have all its premises.

use smallvec::SmallVec;

use super::{Place, Summariser, Summary};
use crate::limits::CALLS_SEARCHED_FOR_FLAGS;
use crate::program::{OpSite, Premise};
use crate::rule::Rule;

#[derive(Default)]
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
        let (program, mut all) = (self.program, SmallVec::new());
        for place in summary.stack(end).take(CALLS_SEARCHED_FOR_FLAGS) {
            let (frame, method) = (summary.frame(place.frame), summary.method(place.frame));
            all.extend_from_slice(place.op.map_or(&[], |op| program.premises_at(OpSite { method, op })));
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
}
