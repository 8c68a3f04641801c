//! What a method does with one of its values.

use smallvec::SmallVec;

use super::{Code, FieldId, MethodId, OpSite, Program, Table};
use crate::lift::ir::{Body, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::name::Name;

/// A shorter method is searched faster than it is indexed.
const INDEXED_OPS: usize = 100;

#[derive(Clone, Copy)]
pub(super) enum User {
    /// A cast or a phi.
    Same(ValueId),
    Element(ValueId),
    /// With the value's place among its operands.
    Op(OpIndex, u16),
}

impl Program {
    /// For a new lock whose only use is as an argument of a constructor or a factory: the object that this makes.
    pub fn wrapper_made_for(&self, lock: OpSite) -> Option<ValueId> {
        let code = self.code(lock.method);
        code.new_class(code.body.op(lock.op).result).filter(|&class| self.is_lock_type(class))?;
        let (call, _) = self.only_use(code, lock.op)?;
        match code.callee_at(call)?.member.name {
            Name::CONSTRUCTOR => code.operands(call).first().copied(),
            _ => Some(code.body.op(call).result).filter(|&result| self.is_fresh(code, result)),
        }
    }

    /// For an object whose only use is as an argument of a call on a field's object: that field.
    pub fn only_receiver_of(&self, site: OpSite) -> Option<FieldId> {
        let code = self.code(site.method);
        let (call, 1..) = self.only_use(code, site.op)? else { return None };
        matches!(code.body.op(call).kind, OpKind::Call(_, Invoke::Virtual))
            .then(|| code.receiver_field(call))?
    }

    /// Whether the field, or its collection, only gets its setters' arguments, and other classes make those for each call
    /// or have them from outside. Nothing then moves from one holder to another.
    pub fn is_filled_directly(&self, field: FieldId) -> bool {
        let is_direct = |call: OpSite, index: u8| {
            let caller = self.code(call.method);
            let argument = caller.passed_at(call.op, index);
            caller.class_name() != self.field(field).owner
                && argument.is_some_and(|it| match caller.body.value(it) {
                    Value::Result(made) => caller.allocates(made.op),
                    Value::Param(_) => self.callers(caller.id).next().is_none(),
                    other => other == Value::Null,
                })
        };
        let is_given = |site: &OpSite, value| match self.method(site.method).body.value(value) {
            Value::Param(index @ 1..) => {
                self.possible_callers(site.method).all(|call| is_direct(call, index))
            }
            _ => false,
        };
        match self.insertions(field) {
            [] => self
                .writes(field)
                .iter()
                .all(|write| is_given(write, self.code(write.method).written(write.op))),
            all => all.iter().all(|site| {
                self.code(site.method)
                    .inserted(site.op)
                    .all(|(value, inside)| !inside && is_given(site, value))
            }),
        }
    }

    /// The one op that has what `maker` makes, its constructor apart, and its place among the operands.
    fn only_use(&self, code: Code<'_>, maker: OpIndex) -> Option<(OpIndex, u16)> {
        let value = code.body.op(maker).result;
        let Value::Result(made) = code.body.value(value) else { return None };
        let only_user = |value| {
            let mut users = SmallVec::<[User; 2]>::new();
            self.for_each_user(code.id, value, |user| users.push(user));
            users.retain(|user| !matches!(*user, User::Op(op, 0) if Some(op) == made.constructor()));
            if let [only] = users[..] { Some(only) } else { None }
        };
        let user = match only_user(value)? {
            User::Same(parameter) if code.defaulted(parameter).is_some() => only_user(parameter)?,
            user => user,
        };
        if let User::Op(op, place) = user { Some((op, place)) } else { None }
    }

    pub(super) fn for_each_user(&self, method: MethodId, value: ValueId, mut visit: impl FnMut(User)) {
        let body = &self.method(method).body;
        if body.ops.len() < INDEXED_OPS {
            return for_each_use(body, |used, user| {
                if used == value {
                    visit(user);
                }
            });
        }
        let index = self.users.get(method, || {
            let mut all = Vec::new();
            for_each_use(body, |used, user| all.push((used.into(), user)));
            Table::new(body.values.len(), all.iter().copied())
        });
        index.get(value.into()).iter().copied().for_each(visit);
    }
}

fn for_each_use(body: &Body, mut visit: impl FnMut(ValueId, User)) {
    for (id, value) in (0..).zip(body.values.iter()) {
        match *value {
            Value::Cast(inner, _) => visit(inner, User::Same(id)),
            Value::Element { array, .. } => visit(array, User::Element(id)),
            Value::Phi { inputs, .. } => body.list(inputs).iter().for_each(|&it| visit(it, User::Same(id))),
            _ => {}
        }
    }
    for (index, op) in body.indexed_ops() {
        (0..=u16::MAX)
            .zip(body.operands(op))
            .for_each(|(place, &operand)| visit(operand, User::Op(index, place)));
    }
}
