//! Which case of a `switch` an enum constant goes to.
//!
//! Compilers switch on the constant's ordinal, or on what a table that they make has at that ordinal.

use super::{Code, FieldId, Program};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::name::Name;

impl Code<'_> {
    /// The enum value that the key of a switch stands for.
    pub fn enum_behind(&self, key: ValueId) -> Option<ValueId> {
        let ordinal = match self.body.value(key) {
            Value::Element { index, .. } => index,
            _ => key,
        };
        let call = self.body.maker(ordinal)?;
        let &[receiver] = self.operands(call) else { return None };
        let OpKind::Call(callee, Invoke::Virtual) = self.body.op(call).kind else { return None };
        (self.callee(callee).member.name == Name::ORDINAL).then_some(receiver)
    }

    /// The field of the table that the op fills. Kotlin fills a table first, and then stores it.
    fn table_filled_by(&self, op: OpIndex) -> Option<FieldId> {
        self.static_read(self.operands(op)[0]).or_else(|| {
            self.body.ops[op as usize..].iter().find_map(|later| match later.kind {
                OpKind::PutStatic(field) => Some(self.field(field)),
                _ => None,
            })
        })
    }
}

impl Program {
    /// What the key of a switch is, if [`Code::enum_behind`] it is the value of the static field.
    pub fn key_of_constant(&self, code: Code<'_>, key: ValueId, constant: FieldId) -> Option<i64> {
        let Value::Element { array, .. } = code.body.value(key) else { return self.ordinal(constant) };
        let table = code.static_read(array);
        let builder = self.code(match table {
            Some(table) => self.class_initialiser(self.field(table).class?)?,
            // Eclipse's compiler makes each table in a method of its own.
            None => code.callee_at(code.body.maker(array)?)?.declared?,
        });
        // A table that a person wrote can change.
        let access = table.map_or(builder.method.access, |table| self.field(table).access);
        let is_entry = |&op: &OpIndex| {
            builder.body.op(op).kind == OpKind::PutCase
                && table.is_none_or(|table| builder.table_filled_by(op) == Some(table))
        };
        let mut entries = (0..builder.body.ops.len() as OpIndex).filter(is_entry).peekable();
        entries.peek().filter(|_| access.contains(Access::SYNTHETIC))?;
        let is_for_constant = |&op: &OpIndex| {
            builder.enum_behind(builder.operands(op)[1]).and_then(|value| builder.static_read(value))
                == Some(constant)
        };
        match entries.find(is_for_constant) {
            Some(entry) => builder.int(builder.operands(entry)[2]),
            None => self.field(constant).access.contains(Access::ENUM).then_some(0),
        }
    }

    /// An enum's constructor is passed the constant's name, and then this.
    fn ordinal(&self, constant: FieldId) -> Option<i64> {
        let &[write] = self.writes(constant) else { return None };
        let code = self.code(write.method);
        let Value::Result(made) = code.body.value(code.written(write.op)) else { return None };
        let call = made.constructor().filter(|_| self.field(constant).access.contains(Access::ENUM))?;
        let &[_, name, ordinal, ..] = code.operands(call) else { return None };
        code.int(ordinal).filter(|_| matches!(code.body.value(name), Value::Text(_)))
    }
}
