//! What a wait can name in order to wait for a task: its handle, a collection of handles, or its executor.

use super::heap::{Env, EnvData, Obj, Objs, Run, Term};
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::lift::ir::{OpIndex, OpKind};
use crate::limits::NEARBY_CALLS;
use crate::models::Role;

impl Walk<'_, '_> {
    /// The handle, and if it is put in a collection here, that collection's elements.
    pub(super) fn names_of_handle(&mut self, point: &Point, handle: Obj) -> Objs {
        let own = Some(self.heap.event(handle)).filter(|&handle| handle != Obj::UNKNOWN);
        let kept = self.as_element(point, handle).or_else(|| self.as_given(point));
        own.into_iter().chain(kept.or_else(|| self.as_kept_by_caller(point, handle))).collect()
    }

    /// The field or the collection that a caller puts the new handle in, once this frame has returned it.
    fn as_kept_by_caller(&mut self, point: &Point, handle: Obj) -> Option<Obj> {
        let mut frame = self.frame(point.place.frame);
        let (_, site) = self.heap.allocation(handle).filter(|&(_, site)| site.method == frame.method)?;
        let mut value = self.heap.program.code(site.method).body.op(site.op).result;
        for _ in 0..NEARBY_CALLS {
            let body = self.heap.code(frame.env).body;
            let is_returned = body.returned().any(|it| body.uncast(it) == value);
            let call = frame.caller.filter(|_| is_returned && matches!(frame.via, Via::Call { .. }))?;
            frame = self.frame(call.frame);
            value = self.heap.code(frame.env).body.op(call.op?).result;
            if let Some(home) = self.keeper(frame.env, call.op?) {
                return Some(home);
            }
        }
        None
    }

    /// The first field, or collection's element, that the result of `maker` is put in.
    fn keeper(&mut self, env: Env, maker: OpIndex) -> Option<Obj> {
        let code = self.heap.code(env);
        let value = code.body.op(maker).result;
        let is_it = |written| code.body.uncast(written) == value;
        (maker + 1..code.body.ops.len() as OpIndex).find_map(|op| {
            match (code.body.op(op).kind, code.operands(op)) {
                (OpKind::PutStatic(field), &[written]) if is_it(written) => {
                    Some(self.heap.static_field(code.field(field)))
                }
                (OpKind::PutField(field), &[holder, written]) if is_it(written) => {
                    let holder = self.heap.value(env, holder);
                    Some(self.heap.field(holder, code.field(field)))
                }
                _ => self.heap.element_put_by(env, op, value),
            }
        })
    }

    /// Any element of the first collection that this frame puts its new object in.
    fn as_element(&mut self, point: &Point, object: Obj) -> Option<Obj> {
        self.heap.allocation(object)?;
        let (env, terms) = (self.frame(point.place.frame).env, &self.heap);
        let as_local =
            |object| if let Term::Local(env, value) = terms.term(object) { Some((env, value)) } else { None };
        // It may be the result of a helper that has made it.
        let mut results =
            std::iter::successors(as_local(terms.bare(object)), |&(env, _)| as_local(terms.env(env).call));
        let (_, value) = results.find(|&(made_in, _)| made_in == env)?;
        let body = self.heap.code(env).body;
        (body.maker(value)?..body.ops.len() as OpIndex)
            .find_map(|op| self.heap.element_put_by(env, op, value))
    }

    /// Where the op's result ends up, if it is returned to a call that collects results, as a stream's `map` does.
    fn as_given(&mut self, point: &Point) -> Option<Obj> {
        for place in self.summary.stack(point.place).collect::<Vec<_>>() {
            let frame = self.frame(place.frame);
            let (code, op) = (self.heap.program.code(frame.method), place.op?);
            if let Some(gives) = code.model_at(op).and_then(|model| model.runs.as_ref()?.gives) {
                return Some(self.heap.model_operand(frame.env, op, gives)).filter(|&it| it != Obj::UNKNOWN);
            }
            let is_returned = code.body.returned().any(|it| code.body.uncast(it) == code.body.op(op).result);
            if !is_returned || !matches!(frame.via, Via::Call { .. }) {
                break;
            }
        }
        None
    }

    /// Makes the task hold its executor as an event, if something can wait for that.
    pub(super) fn join_group(&mut self, start: &mut Point, executor: Obj) {
        self.hold_if_awaited(start, executor);
        // A handler's tasks keep its looper's thread from ending.
        if let Some((inner, made)) = self.heap.unwrapped(executor)
            && made.role == Role::Serial
            && inner != executor
        {
            self.hold_if_awaited(start, inner);
        }
    }

    fn hold_if_awaited(&mut self, start: &mut Point, executor: Obj) {
        let (awaited, object) = (self.heap.program.awaited_executors(), self.heap.event(executor));
        let is_awaited =
            self.heap.term(self.heap.bare(object)).field().is_some_and(|it| awaited.fields.contains(&it))
                || self.heap.definitions(object).iter().any(|&made| {
                    self.heap.allocation(made).is_some_and(|(_, site)| awaited.allocations.contains(&site))
                });
        if is_awaited || self.can_fill(object, start.place) {
            let lock = Lock { object, kind: LockKind::Event };
            start.state.held.edit().push(Held { lock, at: start.place, how: Hold::Taken });
        }
    }

    /// Whether a loop or a stream makes the hand-off, to a pool with a fixed number of threads.
    fn can_fill(&mut self, executor: Obj, hand_off: Place) -> bool {
        let is_repeated = |place: Place| {
            let code = self.heap.program.code(self.summary.method(place.frame));
            let is_for_elements = |op| {
                code.model_at(op)
                    .and_then(|it| it.runs.as_ref())
                    .is_some_and(|runs| runs.task.element || runs.with.iter().any(|with| with.element))
            };
            let is_waited_for = |op| {
                let waits =
                    |&other: &OpIndex| code.model_at(other).is_some_and(|model| model.awaits.is_some());
                let mut later = (op + 1..code.body.ops.len() as OpIndex).filter(waits);
                later.any(|other| code.operands(other).first() == Some(&code.body.op(op).result))
            };
            place.op.is_some_and(|op| {
                (code.body.block_at(op).in_loop() && !is_waited_for(op)) || is_for_elements(op)
            })
        };
        self.summary.stack(hand_off).any(is_repeated)
            && !self.heap.is_local(executor)
            && !self.heap.definitions(executor).is_empty()
            && self
                .heap
                .role(executor)
                .is_some_and(|made| made.role == Role::FixedPool && made.count != Some(1))
    }

    /// Tasks that can fill a pool wait for its end, in effect, when each waits for a further task of it.
    pub(super) fn wait_in_own_pool(&mut self, point: &Point, future: Obj, blocking: Option<Blocking>) {
        let tasks =
            || point.state.held.iter().filter(|it| it.lock.kind == LockKind::Event && it.how == Hold::Taken);
        if tasks().next().is_none() {
            return;
        }
        let mut futures = self.heap.local_elements(future);
        futures.push(future);
        futures.retain(|&mut future| self.is_made_by_own_thread(point, future));
        if self.heap.holder(future).is_some_and(|all| self.is_made_by_own_thread(point, all)) {
            futures.extend(self.mapped_element(future));
        }
        for &held in tasks() {
            if futures.iter().any(|&it| self.executor_of(it) == Some(self.heap.bare(held.lock.object)))
                && self.can_fill(held.lock.object, held.at)
            {
                let mut alone = point.clone();
                alone.state.held = [held].into_iter().collect();
                self.record(&alone, Some(held.lock), blocking);
            }
        }
    }

    /// What the element is, if a lambda has given it, as one does that a stream's `map` runs.
    fn mapped_element(&mut self, element: Obj) -> Option<Obj> {
        let (env, site) = self.heap.allocation(self.heap.holder(element)?)?;
        let runs =
            self.heap.code(env).model_at(site.op)?.runs.as_ref().filter(|runs| runs.gives.is_some())?;
        let lambda = self.heap.model_operand(env, site.op, runs.task);
        let (callee, _, mut args) = self.heap.lambda_call(lambda)?;
        let code = self.heap.program.code(callee.declared?);
        args.resize(code.method.parameter_count.into(), Obj::UNKNOWN);
        let env =
            self.heap.intern_env(EnvData { method: code.id, args, run: Run::WALKED, call: Obj::UNKNOWN });
        Some(self.heap.value(env, code.body.returned().next()?))
    }

    /// A task that was queued before this one has its thread already.
    fn is_made_by_own_thread(&self, point: &Point, object: Obj) -> bool {
        let Term::Local(env, _) = self.heap.term(self.heap.bare(object)) else { return false };
        let frames = self.summary.stack(point.place).map(|place| self.summary.frame(place.frame));
        let call = self.heap.env(env).call;
        frames.take_while(|frame| matches!(frame.via, Via::Call { .. })).any(|frame| frame.env == env)
            || (call != Obj::UNKNOWN && self.is_made_by_own_thread(point, call))
    }

    /// For the result of a hand-off in this call.
    fn executor_of(&mut self, future: Obj) -> Option<Obj> {
        let (env, site) = self.heap.allocation(future)?;
        let operand = self.heap.code(env).model_at(site.op)?.executor()?;
        let executor = self.heap.model_operand(env, site.op, operand);
        Some(self.heap.bare(executor))
    }
}
