//! How a flag, or a field that may be `null`, changes while its holder is in use.

use super::fields::is_argument;
use super::{Code, FieldId, OpSite, Program};
use crate::lift::ir::{Access, Comparison, OpIndex, OpKind, Value, ValueId};
use crate::models::MethodModel;

/// A method that only compares a field of its receiver with `null` or with the current thread.
pub struct FieldTest {
    pub field: FieldId,
    pub is_for_thread: bool,
    pub is_false_if_equal: bool,
}

impl Program {
    /// Whether the field is a flag that only constructors and plain setters write.
    pub fn is_setting(&self, field: FieldId) -> bool {
        let is_plain = |write: &OpSite| {
            let code = self.code(write.method);
            code.method.is_constructor() || is_argument(code, code.written(write.op))
        };
        self.field(field).descriptor == "Z" && self.writes(field).iter().all(is_plain)
    }

    /// Whether a field that is true or an object, or is not, can be the other while its holder is in use.
    pub fn can_turn(&self, field: FieldId, is_true: bool) -> bool {
        let writes_other = |write: &OpSite| {
            let code = self.code(write.method);
            let is_other = match code.body.value(code.written(write.op)) {
                Value::Int(int) => (int != 0) != is_true,
                Value::Long(_) => !is_true,
                _ => !is_true || self.field(field).descriptor.is_primitive(),
            };
            is_other && !code.method.name.is_initialiser()
        };
        !self.is_setting(field)
            && (self.writes(field).iter().any(writes_other) || (is_true && self.is_set_to_null(field)))
    }

    /// Whether the program only ever makes the field true, or gives it a new object or what outside code passes.
    pub fn stays_set(&self, field: FieldId) -> bool {
        let info = self.field(field);
        let fills = |write: &OpSite| {
            let code = self.code(write.method);
            let value = code.written(write.op);
            let is_from_outside = || {
                is_argument(code, value)
                    && self.callers(code.id).all(|call| passes_no_null(self.code(call.method), call.op))
            };
            code.int(value) == Some(1)
                || self.is_fresh(code, value)
                || (!info.descriptor.is_primitive() && is_from_outside())
        };
        // An updater or a handle finds its field by name.
        let initialiser = info.class.and_then(|class| self.class_initialiser(class));
        let is_named =
            || initialiser.is_some_and(|it| self.method(it).body.values.contains(&Value::Text(info.name)));
        !info.access.contains(Access::PUBLIC)
            && !self.is_set_to_null(field)
            && !self.writes(field).is_empty()
            && self.writes(field).iter().all(fills)
            && !is_named()
    }

    /// For the result of a method such as `hasName()` or `isInLoop()`.
    pub fn field_test_by(&self, code: Code<'_>, value: ValueId) -> Option<FieldTest> {
        let call = code.body.maker(value).filter(|&call| code.operands(call).len() == 1)?;
        let test = self.code(code.callee_at(call)?.only_target()?);
        let body = test.body;
        let is_for_thread =
            body.ops.len() > 1 && test.model_at(0).is_some_and(MethodModel::gives_current_thread);
        let (branch, rest) = body.ops[usize::from(is_for_thread)..].split_first()?;
        let (OpKind::Branch(comparison), &[left, right]) = (branch.kind, body.operands(branch)) else {
            return None;
        };
        let is_comparand =
            |it| if is_for_thread { body.maker(it) == Some(0) } else { body.value(it) == Value::Null };
        let (read, _) = [(left, right), (right, left)].into_iter().find(|&(_, other)| is_comparand(other))?;
        let Value::Field(holder, field) = body.value(read) else { return None };
        let answer = |edge: usize| {
            test.int(*test.operands(body.ops_of(body.successors(body.block_of(0))[edge]).next()?).first()?)
        };
        let if_equal = usize::from(comparison != Comparison::Equal);
        let is_plain = test.is_this(holder)
            && rest.iter().all(|op| matches!(op.kind, OpKind::SetFlag(_) | OpKind::Return));
        let is_false_if_equal = match is_plain.then(|| [if_equal, 1 - if_equal].map(answer))? {
            [Some(0), Some(1)] => true,
            [Some(1), Some(0)] => false,
            _ => return None,
        };
        Some(FieldTest { field: test.field(field), is_for_thread, is_false_if_equal })
    }
}

/// Whether no argument of the call is seen to be `null`, or comes out of a collection.
fn passes_no_null(code: Code<'_>, call: OpIndex) -> bool {
    let is_element = |value| {
        code.body
            .maker(code.body.uncast(value))
            .and_then(|op| code.model_at(op)?.returns)
            .is_some_and(|it| it.element)
    };
    !code
        .operands(call)
        .iter()
        .skip(1)
        .any(|&value| code.program.may_be_null(code, value) || is_element(value))
}
