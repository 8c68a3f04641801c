//! What a call that blocks or waits means to a walk: for how long, for what, and with which locks held.

use super::calls::Invocation;
use super::heap::{Obj, Objs, Term};
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::lift::ir::OpIndex;
use crate::limits::{ENDLESS_WAIT, STAGES, TOLERABLE_WAIT};
use crate::models::{Awaits, BlockKind, Blocks, LockMode, MethodModel, Role, RunsOn};
use crate::program::{Code, Flow};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Duration {
    Brief,
    Unknown,
    Long,
    Endless,
}

impl Walk<'_, '_> {
    pub(super) fn block(
        &mut self,
        point: &Point,
        call: &Invocation<'_>,
        blocks: Option<Blocks>,
        awaits: Option<Awaits>,
    ) {
        if self.is_wait_over(point, call) {
            return;
        }
        let awaits = awaits.filter(|awaits| !awaits.suspends || self.is_run_by_blocking_call(point));
        let on = awaits.map(|awaits| self.operand(call, awaits.on));
        let mut waiting = point.clone();
        let released = on
            .zip(awaits.and_then(|awaits| awaits.releases))
            .and_then(|(on, mode)| self.release_for_wait(&mut waiting, call, on, mode));
        if let Some(own) = on.filter(|&on| released.is_none() && self.heap.is_current_thread(on)) {
            waiting.state.held.edit().push(Held {
                lock: Lock { object: own, kind: LockKind::Event },
                at: point.place,
                how: Hold::Taken,
            });
        }
        let duration = match blocks.map(|blocks| self.duration(call, blocks)) {
            Some(Duration::Brief | Duration::Long) if self.is_polling(point) => Duration::Endless,
            duration => duration.unwrap_or(Duration::Endless),
        };
        let event = on
            .map(|on| self.heap.event(on))
            .filter(|&event| event != Obj::UNKNOWN && duration == Duration::Endless);
        let is_final = !self.heap.program.needs_own_lock(call.callee);
        let mut sources = event.and(on).map(|on| self.sources_of_stage(on)).unwrap_or_default();
        let takes_one_task = call.callee.model().is_some_and(MethodModel::awaits_next_task);
        let is_one_of_many = takes_one_task || on.is_some_and(|on| self.is_one_of_many(on));
        let handles = event.iter().chain(&sources).filter(|_| is_final && !is_one_of_many);
        self.summary.joins.extend(handles.map(|&handle| Join { handle, at: point.place }));
        // Code that gives an executor time to end goes on as if it had.
        if let Some(executor) =
            on.filter(|_| duration != Duration::Endless && awaits.is_some_and(|it| it.tasks))
        {
            self.summary.joins.push(Join { handle: self.heap.event(executor), at: point.place });
        }
        let blocking = blocks.and_then(|blocks| self.blocking(point, call, blocks, duration));
        if event.is_some() || blocking.is_some() {
            self.record(&waiting, event.map(|object| Lock { object, kind: LockKind::Event }), blocking);
        }
        for &future in event.iter().chain(&sources) {
            self.wait_in_own_pool(&waiting, future, blocking);
        }
        sources
            .retain(|&mut source| !self.is_complete(point, source) && !self.is_signalled_here(point, source));
        sources.extend(event.and(on).and_then(|on| self.heap.as_pending_request(on)));
        for object in sources {
            self.record(&waiting, Some(Lock { object, kind: LockKind::Event }), blocking);
        }
        // With only older locks held, taking it again is the same step as taking it the first time.
        if let Some((lock, _)) = released
            .filter(|&(_, index)| waiting.state.held.iter().skip(index).any(|held| held.lock.kind.is_real()))
            && let Some(pair) = self.record(&waiting, Some(lock), None)
        {
            pair.is_retaken = true;
        }
    }

    /// The elements of a list count as one, but a wait for its first leaves the others running.
    fn is_one_of_many(&self, handle: Obj) -> bool {
        let term = self.heap.term(self.heap.bare(handle));
        matches!(term, Term::Element(_, index) if self.heap.int(index).is_some())
    }

    fn is_polling(&self, point: &Point) -> bool {
        let program = self.heap.program;
        let in_caller = |(caller, call)| {
            let code = program.code(self.summary.method(caller));
            code.callee_at(call).is_some_and(|it| program.only_waits_on_lock(it))
                && program.is_polling(code, call)
        };
        point
            .place
            .op
            .is_some_and(|op| program.is_polling(program.code(self.summary.method(point.place.frame)), op))
            || self.summary.plain_call_of(program, point.place.frame).is_some_and(in_caller)
    }

    /// `None` if the call is no stall.
    fn blocking(
        &mut self,
        point: &Point,
        call: &Invocation<'_>,
        blocks: Blocks,
        duration: Duration,
    ) -> Option<Blocking> {
        if duration == Duration::Brief || self.frame(point.place.frame).is_non_blocking {
            return None;
        }
        let kind = self.block_kind(call, blocks)?;
        let is_private = kind == BlockKind::Callbacks
            && call.args.first().is_some_and(|&future| self.heap.is_private(future));
        Some(Blocking {
            kind,
            call: call.callee.member,
            may_be_brief: duration == Duration::Unknown,
            is_private,
        })
    }

    /// As inside `runBlocking`, where a suspension keeps the thread and its locks.
    pub(super) fn is_run_by_blocking_call(&self, point: &Point) -> bool {
        let (summary, strand) = (&self.summary, self.frame(point.place.frame).strand);
        let own = summary.stack(point.place).take_while(|place| summary.frame(place.frame).strand == strand);
        let mut models = own.filter_map(|place| summary.model_at(self.heap.program, place));
        models.any(|model| {
            model.blocks.is_some() && model.runs.as_ref().is_some_and(|runs| runs.on == RunsOn::Caller)
        })
    }

    /// Notes that the future, and so each that it waits for, is complete.
    pub(super) fn note_completed(&mut self, point: &mut Point, future: Obj) {
        for future in self.sources_of_stage(future).into_iter().chain([self.heap.event(future)]) {
            point.state.facts.mark_done(self.heap.bare(future), true);
        }
    }

    pub(super) fn is_wait_over(&mut self, point: &Point, call: &Invocation<'_>) -> bool {
        call.callee.model().and_then(MethodModel::awaited_end).is_some_and(|on| {
            let future = self.operand(call, on);
            self.is_complete(point, future)
        })
    }

    fn is_complete(&mut self, point: &Point, future: Obj) -> bool {
        let names = [future, self.heap.event(future)];
        let is_it = |done| names.iter().any(|&name| self.heap.bare(name) == self.heap.bare(done));
        point.state.facts.done().any(is_it)
            || self.heap.is_made_as(future, Role::Done)
            || self.is_own_task(point, future)
    }

    /// Whether a task's last callback has passed the task on, or asks its owner, who keeps it in a field.
    fn is_own_task(&mut self, point: &Point, future: Obj) -> bool {
        let program = self.heap.program;
        let root = self.summary.method(self.frame(point.place.frame).root);
        if !program.marks(root).is_after_done {
            return false;
        }
        let is_replaced = |place: Place| self.heap.is_replaced_in(self.summary.method(place.frame), future);
        match self.heap.term(self.heap.bare(future)) {
            Term::Param(method, ..) => method != root,
            Term::Field(_, field) | Term::Static(field) => {
                let mut stored = program.origins(Flow::Field(field, false)).sites();
                let &[only] = program.allocations(program.owner(root)) else { return false };
                stored.next() == Some(only)
                    && stored.next().is_none()
                    && !self.summary.stack(point.place).any(is_replaced)
            }
            _ => false,
        }
    }

    fn is_signalled_here(&self, point: &Point, event: Obj) -> bool {
        self.summary
            .signals
            .iter()
            .any(|signal| signal.object == event && signal.at.frame == point.place.frame)
    }

    /// The futures that a stage waits for in turn, unless it has a signal of its own such as a timeout.
    fn sources_of_stage(&mut self, stage: Obj) -> Objs {
        let (mut stages, mut next) = (Objs::from_elem(stage, 1), 0);
        while let Some(&stage) = stages.get(next).filter(|_| next < STAGES) {
            next += 1;
            let event = self.heap.event(stage);
            // As an event, what a helper has made no longer has that helper's arguments.
            let maker =
                self.heap.allocation(stage).filter(|_| stage != event).map(|(env, _)| self.heap.code(env));
            let stage = if maker.is_some_and(only_chains_stages) { stage } else { event };
            if self.summary.signals.iter().all(|signal| signal.object != event)
                && self.heap.definitions(stage).len() == 1
                && let Some(made) = self.heap.role(stage).filter(|made| made.role == Role::Stage)
            {
                let mut sources = self.heap.local_elements(made.of);
                sources.push(made.of);
                sources.extend(self.heap.second_source(made.made));
                sources.retain(|&mut source| source != Obj::UNKNOWN);
                stages.extend(sources);
            }
        }
        stages[1..].iter().map(|&source| self.heap.event(source)).collect()
    }

    /// Takes the wait's own lock out of those held. Returns it, and where it stood among them.
    fn release_for_wait(
        &mut self,
        point: &mut Point,
        call: &Invocation<'_>,
        on: Obj,
        mode: LockMode,
    ) -> Option<(Lock, usize)> {
        let own = match mode {
            LockMode::Monitor => Lock { object: on, kind: LockKind::Monitor },
            _ => {
                let lock = self.heap.role(on).map_or(Obj::UNKNOWN, |made| made.of);
                self.heap.explicit_lock(lock, LockKind::Exclusive)
            }
        };
        let held = &mut point.state.held;
        // A thread cannot wait without its lock, so under another name it is still the last one taken.
        let must_be_held = self.heap.program.needs_own_lock(call.callee);
        let by_kind =
            || held.iter().rfind(|held| must_be_held && held.lock.kind.family() == own.kind.family());
        let lock = held.iter().find(|held| self.heap.is_same_lock(held.lock, own)).or_else(by_kind)?.lock;
        let index = held.iter().position(|held| held.lock == lock)?;
        held.edit().retain(|held| !self.heap.is_same_lock(held.lock, lock));
        Some((lock, index))
    }

    fn duration(&mut self, call: &Invocation<'_>, blocks: Blocks) -> Duration {
        let Some(timeout) = blocks.timeout else { return Duration::Endless };
        let (timeout, unit) = (self.operand(call, timeout), blocks.unit.map(|unit| self.operand(call, unit)));
        match (self.heap.int(self.heap.bare(timeout)), self.heap.millis_per(unit)) {
            (Some(0), _) if blocks.zero_is_forever => Duration::Endless,
            (Some(..=0), _) => Duration::Brief,
            (Some(count), Some(millis)) if count as f64 * millis <= TOLERABLE_WAIT => Duration::Brief,
            (Some(count), Some(millis)) if count as f64 * millis >= ENDLESS_WAIT => Duration::Endless,
            (Some(_), Some(_)) => Duration::Long,
            _ => Duration::Unknown,
        }
    }

    fn block_kind(&mut self, call: &Invocation<'_>, blocks: Blocks) -> Option<BlockKind> {
        if let Some(flags) = blocks.if_zero.map(|operand| self.operand(call, operand))
            && self.heap.int(flags) != Some(0)
        {
            return None;
        }
        let on = self.operand(call, blocks.on);
        match blocks.kind {
            BlockKind::Stream => self.heap.kind_of_stream(on),
            BlockKind::Network if self.heap.is_numeric_address(on) => None,
            BlockKind::Network => Some(self.heap.kind_of_address(on)),
            kind => Some(kind),
        }
    }
}

/// Whether the method neither completes, tests nor hands off anything beside the chain of calls that it returns.
fn only_chains_stages(code: Code<'_>) -> bool {
    let ends = code.body.returned().filter_map(|value| code.body.maker(code.body.uncast(value)));
    let chains: Vec<OpIndex> = ends.flat_map(|end| code.chain_before(end).chain([end])).collect();
    let acts = |model: &MethodModel| {
        model.can_signal() || model.cancels.is_some() || model.tests.is_some() || model.runs.is_some()
    };
    code.body.indexed_ops().all(|(op, _)| chains.contains(&op) || !code.model_at(op).is_some_and(acts))
}
