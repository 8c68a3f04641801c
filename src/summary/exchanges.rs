//! Finds where a method signals an event or takes from one, by itself or through its nearby callees.

use super::Traits;
use super::heap::{Env, EnvData, Obj, Objs, Run};
use super::walk::Walk;
use crate::lift::ir::{Body, Invoke, OpIndex, OpKind};
use crate::limits::{NEARBY_CALLS, SIGNALS_PER_METHOD};
use crate::models::{LockMode, MethodModel, Operand, Role, Room};
use crate::program::{Callee, Code};

/// An op that gives to an event or takes from it, by itself or through its callees.
#[derive(Clone, Copy)]
pub(super) struct Exchange {
    pub op: OpIndex,
    pub event: Obj,
    /// For one that gives: it has taken from the event first.
    pub gives_back: bool,
}

impl<'p> Walk<'_, 'p> {
    pub(super) fn is_same_event(&self, a: Obj, b: Obj) -> bool {
        a != Obj::UNKNOWN && self.heap.bare(a) == self.heap.bare(b)
    }

    /// `kind` is [`Traits::SIGNALS`] or [`Traits::TAKES`].
    pub(super) fn exchanges_in(&mut self, env: Env, kind: Traits, depth: u8) -> Vec<Exchange> {
        let (code, reach) = (self.heap.code(env), &self.summariser.reach);
        let mut found: Vec<Exchange> = Vec::new();
        if depth >= NEARBY_CALLS || !reach.traits(code.id).contains(kind) {
            return found;
        }
        for step in
            reach.plan(code.id).iter().filter(|step| step.traits.contains(kind)).take(SIGNALS_PER_METHOD)
        {
            for new in self.exchanges_at(env, step.op, kind, depth) {
                match found.iter().position(|known| (known.op, known.event) == (new.op, new.event)) {
                    Some(known) => found[known].gives_back &= new.gives_back,
                    None if found.len() < SIGNALS_PER_METHOD => found.push(new),
                    None => {}
                }
            }
        }
        if kind == Traits::SIGNALS && !found.is_empty() {
            for take in self.exchanges_in(env, Traits::TAKES, depth) {
                for give in &mut found {
                    give.gives_back |=
                        self.is_same_event(give.event, take.event) && self.is_borrowing(env, take, give.op);
                }
            }
        }
        found
    }

    /// Whether what the op at `give` gives is what was taken. A permit is like any other, but an item is not.
    fn is_borrowing(&mut self, env: Env, take: Exchange, give: OpIndex) -> bool {
        let body = self.heap.code(env).body;
        let item = body.op(take.op).result;
        let mut given = body.operands(body.op(give)).iter().skip(1).map(|&value| body.uncast(value));
        take.op < give
            && body.leads(Some(take.op), give, &[])
            && (self.is_semaphore(take.event)
                || !body.leads(None, give, &[take.op])
                || given.any(|value| body.inputs(value).iter().any(|&input| body.uncast(input) == item)))
    }

    fn is_semaphore(&mut self, event: Obj) -> bool {
        self.heap.role(event).is_some_and(|made| made.role == Role::Semaphore)
    }

    /// A latch or a future stays as it is, and an attempt whose result nobody reads may have failed.
    fn has_taken(&mut self, code: Code<'_>, op: OpIndex, model: &MethodModel, event: Obj) -> bool {
        let may_fail = model.blocks.is_none_or(|blocks| blocks.timeout.is_some());
        let result = code.body.op(op).result;
        let is_read = || code.body.indexed_ops().any(|(other, _)| code.operands(other).contains(&result));
        match self.is_semaphore(event) {
            true => !may_fail || is_read(),
            false => !may_fail && model.awaited_end().is_none(),
        }
    }

    fn exchanges_at(&mut self, env: Env, op: OpIndex, kind: Traits, depth: u8) -> Vec<Exchange> {
        let code = self.heap.code(env);
        let Some(callee) = code.callee_at(op) else { return Vec::new() };
        if let Some(model) = callee.model().filter(|_| callee.is_replaced_by_model()) {
            if kind == Traits::SIGNALS && model.room == Some(Room::Frees) {
                let queue = self.heap.model_operand(env, op, Operand::default());
                return Vec::from_iter(self.heap.room_in(queue).map(|event| Exchange {
                    op,
                    event,
                    gives_back: false,
                }));
            }
            let operand = if kind == Traits::SIGNALS { model.signals } else { model.takes_from() };
            let Some(object) = operand.map(|operand| self.heap.model_operand(env, op, operand)) else {
                return Vec::new();
            };
            let permit = model.lock.filter(|effect| effect.mode == LockMode::Permit);
            let counts = permit.is_none_or(|effect| self.heap.lock_of(effect, object).is_none())
                && (kind == Traits::SIGNALS || self.has_taken(code, op, model, object));
            return Vec::from_iter(counts.then(|| Exchange {
                op,
                event: self.heap.event(object),
                gives_back: false,
            }));
        }
        let Some((callee, args)) = self.only_call_at(env, op, callee) else { return Vec::new() };
        // As with `latch::countDown`.
        if let Some(model) = callee.model().filter(|_| callee.is_replaced_by_model()) {
            let is_signal =
                kind == Traits::SIGNALS && model.signals == Some(Operand::default()) && model.lock.is_none();
            let event = args.first().filter(|_| is_signal).map(|&receiver| self.heap.event(receiver));
            return Vec::from_iter(event.map(|event| Exchange { op, event, gives_back: false }));
        }
        let Some(method) = callee.declared else { return Vec::new() };
        let inner = self.heap.intern_env(EnvData { method, args, run: Run::WALKED, call: Obj::UNKNOWN });
        self.exchanges_in(inner, kind, depth + 1).into_iter().map(|it| Exchange { op, ..it }).collect()
    }

    /// The one method that the op can run, be it a lambda's body, with its arguments.
    fn only_call_at(&mut self, env: Env, op: OpIndex, callee: &'p Callee) -> Option<(&'p Callee, Objs)> {
        let is_virtual = is_virtual(self.heap.code(env).body, op);
        if callee.declared.is_some_and(|method| callee.methods(is_virtual).eq([method])) {
            return Some((callee, self.heap.operands(env, op)));
        }
        let receiver =
            self.heap.value(env, *self.heap.code(env).operands(op).first().filter(|_| is_virtual)?);
        let (target, _, mut args) = self.heap.lambda_call(receiver)?;
        args.extend_from_slice(&self.heap.operands(env, op)[1..]);
        Some((target, args))
    }
}

fn is_virtual(body: &Body, op: OpIndex) -> bool {
    matches!(body.op(op).kind, OpKind::Call(_, Invoke::Virtual))
}
