//! What is known on one path through a method.

use super::heap::Obj;
use super::shared_list::SharedList;
use crate::lift::ir::{Body, OpIndex, OpKind, UNKNOWN, Value, ValueId};
use crate::limits::FACTS_PER_PATH;

/// "True" is also a number other than zero, or an object.
#[derive(Clone, Debug, Default)]
pub struct Facts(SharedList<Fact, FACTS_PER_PATH>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fact {
    Value(ValueId, bool),
    /// What a phi will be once control is at the head of its loop.
    NextTurn(ValueId, bool),
    /// The value is true, and came with a lock.
    Token(ValueId),
    Object(Obj, bool),
    /// Whether two objects or numbers that do not change are equal.
    Equal(Obj, Obj, bool),
    /// Whether the first of two numbers that do not change is the smaller.
    Less(Obj, Obj, bool),
    /// A wait for it no longer blocks.
    Done(Obj),
    /// The path may not have this lock after all: it needs an unchecked exception, or a helper left that in doubt.
    Surprised(Obj),
    /// The local or stack slot holds this value.
    Flag(u16, ValueId),
}

impl Facts {
    #[inline]
    pub fn of_done(futures: impl Iterator<Item = Obj>) -> Facts {
        let mut facts = Facts::default();
        futures.for_each(|future| facts.mark_done(future, true));
        facts
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn set_value(&mut self, value: ValueId, truth: bool) {
        if value != UNKNOWN {
            self.replace(Fact::Value(value, !truth), Fact::Value(value, truth));
        }
    }

    /// For a value that is worked out again.
    pub fn renew_value(&mut self, value: ValueId, truth: Option<bool>) {
        self.forget(|fact| matches!(fact, Fact::Value(known, _) if known == value));
        truth.into_iter().for_each(|truth| self.set_value(value, truth));
    }

    pub fn set_for_next_turn(&mut self, phi: ValueId, truth: Option<bool>) {
        self.forget(|fact| matches!(fact, Fact::NextTurn(known, _) if known == phi));
        truth.into_iter().for_each(|truth| self.add(Fact::NextTurn(phi, truth)));
    }

    pub fn set_token(&mut self, value: ValueId) {
        if value != UNKNOWN {
            self.replace(Fact::Value(value, false), Fact::Token(value));
        }
    }

    pub fn truth_of(&self, value: ValueId) -> Option<bool> {
        self.0.iter().find_map(|fact| match *fact {
            Fact::Value(known, truth) if known == value => Some(truth),
            Fact::Token(known) if known == value => Some(true),
            _ => None,
        })
    }

    pub fn set_object(&mut self, object: Obj, truth: bool) {
        if object != Obj::UNKNOWN {
            self.replace(Fact::Object(object, !truth), Fact::Object(object, truth));
        }
    }

    pub fn mark_done(&mut self, object: Obj, is_done: bool) {
        if is_done && object != Obj::UNKNOWN {
            self.add(Fact::Done(object));
        }
    }

    pub fn mark_surprised(&mut self, lock: Obj) {
        self.add(Fact::Surprised(lock));
    }

    pub fn is_surprised(&self, lock: Obj) -> bool {
        self.has(Fact::Surprised(lock))
    }

    fn replace(&mut self, old: Fact, new: Fact) {
        if self.0.last() == Some(&new) && (old == new || !self.has(old)) {
            return;
        }
        self.0.drop_if(|fact| *fact == old || *fact == new);
        let facts = self.0.edit();
        if facts.len() == FACTS_PER_PATH {
            // These two matter however much lies between, as where a token's lock is released.
            let lasts = |fact: &Fact| matches!(fact, Fact::Token(_) | Fact::Done(_));
            facts.remove(facts.iter().position(|fact| !lasts(fact)).unwrap_or(0));
        }
        facts.push(new);
    }

    pub(super) fn add(&mut self, fact: Fact) {
        self.replace(fact, fact);
    }

    /// Returns whether there was any.
    pub(super) fn forget(&mut self, is_stale: impl Fn(Fact) -> bool) -> bool {
        self.0.drop_if(|&fact| is_stale(fact))
    }

    /// The value that the local or stack slot holds.
    pub(super) fn flag_in(&self, slot: u16) -> Option<ValueId> {
        self.0.iter().find_map(|fact| match *fact {
            Fact::Flag(known, flag) if known == slot => Some(flag),
            _ => None,
        })
    }

    /// The truth on this path of an argument of `call` that is a test's result, or a choice that was made just before.
    pub fn truth_of_argument(&self, body: &Body, call: OpIndex, value: ValueId) -> Option<bool> {
        let Value::Phi { slot, inputs } = body.value(value) else { return self.truth_of(value) };
        let flag = self.flag_in(slot).filter(|flag| body.list(inputs).contains(flag));
        let truth = match flag.map(|flag| body.value(flag)) {
            Some(Value::Int(int)) => int != 0,
            _ => self.truth_of(flag.unwrap_or(value))?,
        };
        // The slot may have been given a newer value.
        let (block, sets) = (body.block_of(call), |op| body.op(op).kind == OpKind::SetFlag(slot));
        let mut before = (0..block).filter(|&it| body.successors(it).contains(&block));
        let is_fresh = !body.ops_of(block).any(sets)
            && before.all(|it| body.ops_of(it).any(sets) && body.successors(it).len() == 1);
        is_fresh.then_some(truth)
    }

    pub fn done(&self) -> impl Iterator<Item = Obj> + '_ {
        self.0.iter().filter_map(|fact| if let Fact::Done(object) = *fact { Some(object) } else { None })
    }

    pub fn has_same_done(&self, other: &Facts) -> bool {
        self.0.is_copy_of(&other.0) || self.done().eq(other.done())
    }

    pub fn about_objects(&self) -> impl Iterator<Item = (Obj, bool)> + '_ {
        self.0.iter().filter_map(|fact| match *fact {
            Fact::Object(object, truth) => Some((object, truth)),
            _ => None,
        })
    }

    pub(super) fn has(&self, fact: Fact) -> bool {
        self.0.contains(&fact)
    }

    pub(super) fn known(&self, fact: impl Fn(bool) -> Fact) -> Option<bool> {
        [true, false].into_iter().find(|&truth| self.has(fact(truth)))
    }

    /// Returns whether any was dropped.
    pub fn keep_common(&mut self, other: &Facts) -> bool {
        if self.0.is_copy_of(&other.0) {
            return false;
        }
        // Two paths mostly begin with the same facts, from before they parted.
        let shared = self.0.iter().zip(other.0.iter()).take_while(|(own, theirs)| own == theirs).count();
        self.0[shared..].iter().any(|fact| !other.0[shared..].contains(fact))
            && self.forget(|fact| !other.has(fact))
    }

    /// False if some slot holds another flag in each, or a helper's result is known in both and differs.
    pub fn has_same_flags(&self, other: &Facts) -> bool {
        let conflicts =
            |a: &Fact, b: &Fact| matches!((*a, *b), (Fact::Flag(s, v), Fact::Flag(t, w)) if s == t && v != w);
        let is_flag = |value| self.0.iter().any(|fact| matches!(*fact, Fact::Flag(_, held) if held == value));
        let is_unread = |a: &Fact, b: &Fact| match (*a, *b) {
            (Fact::Value(v, x), Fact::Value(w, y)) => v == w && x != y && is_flag(v),
            _ => false,
        };
        !self.0.iter().any(|a| other.0.iter().any(|b| conflicts(a, b) || is_unread(a, b)))
    }
}
