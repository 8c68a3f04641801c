//! Whether two threads that one call starts can be at two places at once.

use rustc_hash::FxHashMap;

use crate::lift::descriptor;
use crate::lift::ir::{BlockIndex, Body, OpIndex, OpKind};
use crate::models::MethodModel;
use crate::program::{ClassId, Memo, Program};
use crate::summary::{Env, FrameId, Held, Hold, LockKind, Obj, Pair, Place, Run, Summary, Term, Via};

pub struct Timing<'a> {
    pub program: &'a Program,
    pub summary: &'a Summary,
}

/// [`Timing::can_overlap`] by the class and the places of its pairs. The rings of a tangle ask about the same ones.
#[derive(Default)]
pub struct Overlaps(Memo<(ClassId, [Option<usize>; 2]), bool>);

impl Overlaps {
    /// Both pairs are of the summary that `timing` has.
    pub fn has(&self, timing: &Timing<'_>, first: &Pair, second: &Pair) -> bool {
        let places = [first, second].map(|pair| timing.summary.pairs.element_offset(pair));
        *self.0.get((timing.summary.class, places), || timing.can_overlap(first, second))
    }
}

impl Timing<'_> {
    fn can_overlap(&self, first: &Pair, second: &Pair) -> bool {
        let (a, b) = (first.at, second.at);
        if self.has_opposite_conditions(a, b) {
            return false;
        }
        let Some((at_a, at_b)) = self.fork(a, b) else { return true };
        if self.is_repeated(at_a.frame) {
            return true;
        }
        !self.signals_before(first, b)
            && !self.signals_before(second, a)
            && (self.lasts_until(a, at_a, b, at_b) || self.lasts_until(b, at_b, a, at_a))
    }

    /// Whether the thread at `later` has waited for the only signal that the pair's thread is yet to give,
    /// or for the end of its executor.
    fn signals_before(&self, pair: &Pair, later: Place) -> bool {
        let ends_wait = |held: &&Held| match held.how {
            Hold::Taken => self.is_awaited_executor(held.lock.object),
            how => how.is_signal() && self.has_one_signaller(held.lock.object),
        };
        let mut owed = pair.held.iter().filter(|held| held.lock.kind == LockKind::Event).filter(ends_wait);
        owed.any(|held| self.summary.stack(later).any(|place| self.has_joined(place, held.lock.object)))
    }

    /// The copies of a `finally` block count as one, and so do several visits of one call.
    fn has_one_signaller(&self, event: Obj) -> bool {
        let mut places = self.summary.signals.iter().filter(|signal| signal.object == event).map(|signal| {
            (self.summary.frame(signal.at.frame).strand, self.summary.line_at(self.program, signal.at))
        });
        places.next().is_some_and(|first| places.all(|other| other == first))
    }

    fn is_awaited_executor(&self, object: Obj) -> bool {
        let mut joins = self.summary.joins.iter().filter(|join| join.handle == object);
        joins.any(|join| self.summary.model_at(self.program, join.at).is_some_and(MethodModel::awaits_tasks))
    }

    fn has_joined(&self, place: Place, handle: Obj) -> bool {
        let joins = self.joins_before(place, handle);
        !joins.is_empty() && place.op.is_some_and(|op| !self.body(place.frame).leads(None, op, &joins))
    }

    /// Whether one thread queues the task that starts at `first`, with no delay, before the one that is at `later`.
    pub fn is_queued_before(&self, first: Place, later: Place) -> bool {
        let summary = self.summary;
        let (Some(first), Some(later)) = (self.queued_by(first), self.queued_by(later)) else { return false };
        let is_in_order = |(first, later): (Place, Place)| {
            first.op.zip(later.op).is_some_and(|(a, b)| {
                self.body(first.frame).leads(Some(a), b, &[])
                    && !self.body(first.frame).leads(Some(b), a, &[])
            })
        };
        self.queues_at_once(first)
            && summary.frame(first.frame).strand == summary.frame(later.frame).strand
            && self.fork(first, later).is_some_and(is_in_order)
    }

    /// Whether a constructor or a class initialiser queues the task on its own thread, with no delay.
    pub fn is_queued_by_initialiser(&self, task: Place) -> bool {
        self.queued_by(task).is_some_and(|call| {
            let frame = self.summary.frame(call.frame);
            frame.strand == frame.root
                && self.program.method(self.summary.method(frame.root)).name.is_initialiser()
                && self.queues_at_once(call)
        })
    }

    fn queued_by(&self, place: Place) -> Option<Place> {
        self.summary.frame(self.summary.frame(place.frame).strand).caller
    }

    fn queues_at_once(&self, call: Place) -> bool {
        let code = self.program.code(self.summary.method(call.frame));
        call.op.and_then(|op| code.callee_at(op)).is_some_and(|callee| {
            callee.model().and_then(|model| model.runs.as_ref()).is_some_and(|runs| runs.after.is_none())
                && descriptor::parameters(&callee.member.descriptor).all(descriptor::is_reference)
        })
    }

    /// Whether both places can see the object, where the walk has made it.
    pub fn can_share(&self, a: Place, b: Place, object: Obj) -> bool {
        let Some(made_in) = self.birthplace(object) else { return true };
        let Some((fork, _)) = self.fork(a, b) else { return false };
        let strand = self.summary.frame(fork.frame).strand;
        let is_one_thread = [a, b].iter().all(|place| self.summary.frame(place.frame).strand == strand);
        let above = self
            .summary
            .stack(fork)
            .filter(|place| !is_one_thread || self.summary.frame(place.frame).strand != strand);
        above.into_iter().any(|place| self.summary.frame(place.frame).env == made_in)
    }

    fn birthplace(&self, object: Obj) -> Option<Env> {
        let terms = &self.summary.terms;
        let Term::Local(env, _) = terms.term(terms.path(object).last()?) else { return None };
        let data = terms.env(env);
        match data.run {
            _ if data.call != Obj::UNKNOWN => self.birthplace(data.call),
            Run::PAST => self.birthplace(*data.args.first()?),
            _ => Some(env),
        }
    }

    /// The places in the last frame that both stacks go through.
    fn fork(&self, a: Place, b: Place) -> Option<(Place, Place)> {
        let frames: FxHashMap<FrameId, Place> =
            self.summary.stack(b).map(|place| (place.frame, place)).collect();
        self.summary.stack(a).find_map(|place| Some((place, *frames.get(&place.frame)?)))
    }

    fn body(&self, frame: FrameId) -> &Body {
        &self.program.method(self.summary.method(frame)).body
    }

    /// Whether several threads can be in this frame: it is in a callback, or a task that a loop starts.
    fn is_repeated(&self, frame: FrameId) -> bool {
        let start = self.summary.frame(self.summary.frame(frame).strand);
        let mut above = start.caller.into_iter().flat_map(|caller| self.summary.stack(caller));
        let handle = if let Via::HandOff { handle, .. } = start.via { handle } else { Obj::UNKNOWN };
        let comes_round = |place: Place| {
            let body = self.body(place.frame);
            self.summary.frame(place.frame).via == Via::Callback
                || place.op.is_some_and(|op| {
                    body.block_at(op).in_loop() && body.leads(Some(op), op, &self.joins(place.frame, handle))
                })
        };
        start.via == Via::Callback || above.any(comes_round)
    }

    /// Whether the thread at `first` can still be there when the one at `second` gets to its place.
    fn lasts_until(&self, first: Place, first_fork: Place, second: Place, second_fork: Place) -> bool {
        let Some(handle) = self.outliving_thread(first, first_fork.frame) else { return false };
        let joins_first = |place| self.has_joined(place, handle);
        if self.summary.stack(second).take_while(|place| place.frame != second_fork.frame).any(joins_first) {
            return false;
        }
        match (first_fork.op, second_fork.op) {
            (Some(from), Some(to)) => {
                // A call such as `invokeAll` waits for the tasks that it starts.
                let joins = self.joins_before(second_fork, handle);
                let is_joined_at_once = joins.contains(&from) && self.awaits_at(first_fork);
                from == to
                    || (!is_joined_at_once && self.body(first_fork.frame).leads(Some(from), to, &joins))
            }
            (from, _) => from.is_none(),
        }
    }

    fn awaits_at(&self, place: Place) -> bool {
        self.summary.model_at(self.program, place).is_some_and(|model| model.awaits.is_some())
    }

    /// The handle of the thread that is at `place`, unless it has ended when control is back in `frame`.
    fn outliving_thread(&self, place: Place, frame: FrameId) -> Option<Obj> {
        let mut running = None;
        for place in self.summary.stack(place).take_while(|place| place.frame != frame) {
            match self.summary.frame(place.frame).via {
                Via::HandOff { handle, .. } => running = running.or(Some(handle)),
                Via::Callback => running = Some(Obj::UNKNOWN),
                _ => running = running.filter(|&handle| !self.is_joined_before_return(place, handle)),
            }
        }
        running
    }

    fn is_joined_before_return(&self, start: Place, handle: Obj) -> bool {
        let (body, joins) = (self.body(start.frame), self.joins(start.frame, handle));
        let mut returns = body.indexed_ops().filter(|(_, op)| op.kind == OpKind::Return);
        !joins.is_empty() && !returns.any(|(op, _)| body.leads(start.op, op, &joins))
    }

    /// Inside a loop that joins many threads, some are still running.
    fn joins_before(&self, place: Place, handle: Obj) -> Vec<OpIndex> {
        let (body, mut joins) = (self.body(place.frame), self.joins(place.frame, handle));
        if let (Some(op), Term::Element(..)) = (place.op, self.summary.terms.term(handle)) {
            joins.retain(|&join| !is_in_loop_from(body, join, op));
        }
        joins
    }

    /// The ops of `frame` after which the thread has surely ended.
    fn joins(&self, frame: FrameId, handle: Obj) -> Vec<OpIndex> {
        let terms = &self.summary.terms;
        let is_many = matches!(terms.term(handle), Term::Element(..));
        let joins = self
            .summary
            .joins
            .iter()
            .filter(|join| handle != Obj::UNKNOWN && terms.bare(join.handle) == terms.bare(handle));
        let in_frame = |join: Place| {
            for place in self.summary.stack(join) {
                let body = self.body(place.frame);
                let op = if is_many { loop_start(body, place.op?) } else { place.op? };
                if place.frame == frame {
                    return Some(op);
                }
                if !body.block_at(op).is_unconditional()
                    || self.summary.frame(place.frame).strand == place.frame
                {
                    return None;
                }
            }
            None
        };
        joins.filter_map(|join| in_frame(join.at)).collect()
    }

    fn has_opposite_conditions(&self, a: Place, b: Place) -> bool {
        let conditions = |place| {
            self.summary.stack(place).filter_map(|place| self.summary.conditions.get(&place)).flatten()
        };
        let is_shared = |object| match self.summary.terms.term(object) {
            Term::Param(method, ..) => method == self.summary.method(self.summary.frame(a.frame).root),
            _ => true,
        };
        conditions(a).any(|&(object, truth)| {
            is_shared(object) && conditions(b).any(|&other| other == (object, !truth))
        })
    }
}

/// The first op of the innermost loop around `op`: a loop over all handles joins them all, even if there are none.
fn loop_start(body: &Body, op: OpIndex) -> OpIndex {
    let block = body.block_of(op);
    let heads = (block..body.blocks.len() as BlockIndex)
        .flat_map(|later| body.successors(later))
        .filter(|&&head| head <= block);
    heads.max().map_or(op, |&head| body.ops_of(head).start)
}

fn is_in_loop_from(body: &Body, start: OpIndex, op: OpIndex) -> bool {
    let (head, block) = (body.block_of(start), body.block_of(op));
    head <= block
        && (block..body.blocks.len() as BlockIndex).any(|later| body.successors(later).contains(&head))
}
