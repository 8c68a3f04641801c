//! Picks the ops of a frame that a walk visits.

use std::ops::Range;

use smallvec::SmallVec;

use super::Summariser;
use super::flow::State;
use super::pairs::Frame;
use super::reach::Step;
use super::walk::{Point, Walk};
use crate::lift::ir::{OpIndex, OpKind};
use crate::limits::INIT_DOUBT;
use crate::prefetch::prefetch_item;
use crate::program::Code;

/// Which ops of one frame are visited.
pub(super) struct Interest<'a, 'p> {
    summariser: &'a Summariser<'p>,
    pub code: Code<'p>,
    /// No later op is.
    pub last: OpIndex,
    plan: &'a [Step],
    /// The first step that is not before the op last asked about.
    next: usize,
    class_uses: ClassUses,
}

pub(super) type Steps = SmallVec<[Step; 16]>;

/// Which uses of a class are visited, since they may wait for its initialiser.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ClassUses {
    None,
    /// Those under a lock, of a class whose initialiser is close to a lock itself.
    UnderLock,
    /// All, and all calls too.
    All,
}

impl Interest<'_, '_> {
    /// The step, if the op is visited.
    #[inline(always)]
    pub fn at(&mut self, op: OpIndex, state: &State) -> Option<Step> {
        while self.next > 0 && self.plan[self.next - 1].op >= op {
            self.next -= 1;
        }
        while self.plan.get(self.next).is_some_and(|step| step.op < op) {
            self.next += 1;
        }
        let step = self.plan.get(self.next).copied().filter(|step| step.op == op);
        let is_visited = (step.is_some() && self.is_planned(op))
            || (self.class_uses != ClassUses::None && self.has_class_use(op, state));
        is_visited.then(|| step.unwrap_or(Step::unplanned(op)))
    }

    /// Adds those of `ops` that are visited. They lie behind all that were asked about before.
    #[inline]
    pub fn add_among(&mut self, ops: Range<OpIndex>, state: &State, found: &mut Steps) {
        if self.class_uses != ClassUses::None {
            return found.extend(ops.filter_map(|op| self.at(op, state)));
        }
        while let Some(&step) = self.plan.get(self.next).filter(|step| step.op < ops.end) {
            self.next += 1;
            if step.op >= ops.start && self.is_planned(step.op) {
                found.push(step);
            }
        }
    }

    /// For the op of a step: whether it is a lock, a call or a lambda that is early enough.
    #[inline]
    fn is_planned(&self, op: OpIndex) -> bool {
        let kind = self.code.body.op(op).kind;
        if let OpKind::Call(callee, _) = kind {
            prefetch_item(self.code.callee(callee));
        }
        op <= self.last && !matches!(kind, OpKind::New(_))
    }

    #[inline(never)]
    fn has_class_use(&self, op: OpIndex, state: &State) -> bool {
        let Summariser { program, reach, .. } = self.summariser;
        let used = || program.class_used_by(self.code, op);
        if self.class_uses == ClassUses::All {
            return self.code.callee_at(op).is_some() || used().is_some();
        }
        state.holds_lock()
            && used()
                .and_then(|class| program.class_initialiser(class))
                .is_some_and(|method| u32::from(reach.distance(method)) <= INIT_DOUBT)
    }
}

impl<'a, 'p> Walk<'a, 'p> {
    /// `None` if no op is of interest. In a plain frame, what is held never changes.
    pub(super) fn interest(
        &mut self,
        code: Code<'p>,
        start: &Point,
        is_plain: bool,
    ) -> Option<Interest<'a, 'p>> {
        let Frame { is_own, is_ordered, .. } = self.frame(start.place.frame);
        let may_hold_global =
            || !is_plain || start.state.held.iter().any(|held| self.heap.is_global(held.lock));
        let class_uses = match self.tracks_classes(start.place.frame) {
            true => ClassUses::All,
            false if is_own && may_hold_global() => ClassUses::UnderLock,
            false => ClassUses::None,
        };
        self.initialiser_calls += usize::from(class_uses == ClassUses::All);
        let last = match is_own {
            _ if class_uses != ClassUses::None || is_ordered => OpIndex::MAX,
            true if self.summariser.counts_gaps => OpIndex::MAX,
            true => self.summariser.reach.plan(code.id).last()?.op,
            false => self.last_useful_op(code, start)?,
        };
        let summariser = self.summariser;
        Some(Interest { summariser, code, last, plan: summariser.reach.plan(code.id), next: 0, class_uses })
    }

    /// For a frame whose own locks another walk answers for, so that no call in it is nearer than its start.
    fn last_useful_op(&mut self, code: Code<'p>, start: &Point) -> Option<OpIndex> {
        let plan = self.summariser.reach.plan(code.id);
        let is_useful = |step: &&Step| match code.body.op(step.op).kind {
            OpKind::Call(..) => self.is_worth_a_look(start, **step),
            kind => kind == OpKind::MonitorEnter,
        };
        plan.iter().rev().find(is_useful).map(|step| step.op)
    }
}
