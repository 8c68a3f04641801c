//! The other side of a wait: a thread holds an event from the time that it sets out to signal it.

use std::borrow::Cow;

use super::Traits;
use super::heap::{Env, EnvData, Obj, Run};
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::lift::ir::{Body, Invoke, OpIndex, OpKind};
use crate::limits::{NEARBY_CALLS, SIGNALS_PER_METHOD};
use crate::models::LockMode;

/// The signals that one frame gives, by itself or through its private callees.
pub(super) struct Owed<'p> {
    body: &'p Body,
    /// Each with the blocks that lead to it.
    signals: Vec<(Held, Vec<bool>)>,
}

impl Owed<'_> {
    /// The point, also holding the signals that are still to come after it.
    pub fn added_to<'a>(&self, point: &'a Point) -> Cow<'a, Point> {
        let mut point = Cow::Borrowed(point);
        for (owed, is_before) in &self.signals {
            let comes_later = point.place.op.zip(owed.at.op).is_none_or(|(here, signal)| {
                let block = self.body.block_of(here);
                is_before[block as usize] || (block == self.body.block_of(signal) && here <= signal)
            });
            if comes_later {
                point.to_mut().state.held.edit().push(*owed);
            }
        }
        point
    }
}

impl<'p> Walk<'_, 'p> {
    pub(super) fn owed_signals(&mut self, start: &Point) -> Owed<'p> {
        let frame = self.frame(start.place.frame);
        let body = self.heap.code(frame.env).body;
        let mut signals = Vec::new();
        for (op, object) in
            if frame.is_own && !self.is_exhaustive { self.signals_in(frame.env, 0) } else { Vec::new() }
        {
            let point = Point { place: Place { op: Some(op), ..start.place }, ..start.clone() };
            signals.extend(self.signal(&point, object).map(|owed| (owed, body.blocks_before(op))));
        }
        Owed { body, signals }
    }

    /// Records a signal that no caller has announced. It needs every lock that is held already.
    pub(super) fn signal(&mut self, point: &Point, object: Obj) -> Option<Held> {
        let owed = Held {
            lock: Lock { object: self.heap.event(object), kind: LockKind::Event },
            at: point.place,
            how: Hold::Owed,
        };
        let held = &point.state.held;
        let is_announced =
            held.iter().any(|held| held.how == Hold::Owed && self.heap.is_same_lock(held.lock, owed.lock));
        if is_announced || owed.lock.object == Obj::UNKNOWN || !self.frame(point.place.frame).is_own {
            return None;
        }
        self.summary.signals.push(Signal { object: owed.lock.object, at: point.place });
        let is_needed = |&(index, needed): &(usize, &Held)| {
            needed.lock.kind != LockKind::Event
                && needed.how != Hold::Reentered
                && self.heap.reentered(&held[..index], needed.lock).is_none()
        };
        for (index, needed) in held.iter().enumerate().filter(is_needed) {
            let before = held[..index]
                .iter()
                .filter(|held| held.lock.kind != LockKind::Event)
                .copied()
                .chain([owed])
                .collect();
            self.summary.pairs.push(Pair {
                at: needed.at,
                held: before,
                thread: point.state.thread,
                wanted: Some(needed.lock),
                blocks: None,
                is_retaken: false,
            });
        }
        Some(owed)
    }

    fn signals_in(&mut self, env: Env, depth: u8) -> Vec<(OpIndex, Obj)> {
        let (code, reach) = (self.heap.code(env), &self.summariser.reach);
        let mut found = Vec::new();
        if depth >= NEARBY_CALLS || !reach.traits(code.id).contains(Traits::SIGNALS) {
            return found;
        }
        for op in reach
            .plan(code.id)
            .iter()
            .filter(|step| step.traits.contains(Traits::SIGNALS))
            .map(|step| step.op)
            .take(SIGNALS_PER_METHOD)
        {
            let Some(callee) = code.callee_at(op) else { continue };
            let mut objects = Vec::new();
            if let Some(model) = callee.model().filter(|_| callee.is_replaced_by_model()) {
                let object = model.signals.map(|operand| self.heap.model_operand(env, op, operand));
                let mutex = model.lock.filter(|effect| effect.mode == LockMode::Permit);
                objects.extend(object.filter(|&object| {
                    mutex.is_none_or(|effect| self.heap.lock_of(effect, object).is_none())
                }));
            } else if let Some(method) =
                callee.declared.filter(|&method| callee.methods(is_virtual(code.body, op)).eq([method]))
            {
                let args = self.heap.operands(env, op);
                let inner =
                    self.heap.intern_env(EnvData { method, args, run: Run::WALKED, call: Obj::UNKNOWN });
                objects.extend(self.signals_in(inner, depth + 1).into_iter().map(|(_, object)| object));
            }
            for object in objects {
                if found.len() < SIGNALS_PER_METHOD && !found.contains(&(op, object)) {
                    found.push((op, object));
                }
            }
        }
        found
    }
}

fn is_virtual(body: &Body, op: OpIndex) -> bool {
    matches!(body.op(op).kind, OpKind::Call(_, Invoke::Virtual))
}
